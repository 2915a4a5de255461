include "fzn_count_eq.mzn";

predicate choco_fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover,
                                       array[int] of var int: counts, bool: closed);

% Choco needs a variable, and a cover without repeats.
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover,
                                 array[int] of var int: counts) =
  if length(x) = 0 then forall(each in counts)(each = 0)
  elseif length(cover) > 0 /\ card(array2set(cover)) = length(cover) then
    choco_fzn_global_cardinality(x, cover, counts, false)
  else
    forall(i in index_set(cover))(fzn_count_eq(x, cover[i], counts[i])) /\ length(x) >= sum(counts)
  endif;
