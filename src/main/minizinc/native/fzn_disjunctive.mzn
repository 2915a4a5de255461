include "fzn_cumulative.mzn";

predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d) =
  if length(s) > 0 then
    forall(each in d)(each >= 0) /\ fzn_cumulative(s, d, [1 | each in s], 1)
  endif;
