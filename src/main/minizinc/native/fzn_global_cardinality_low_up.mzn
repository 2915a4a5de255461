include "fzn_count_eq.mzn";
include "fzn_global_cardinality.mzn";

predicate fzn_global_cardinality_low_up(array[int] of var int: x, array[int] of int: cover,
                                        array[int] of int: lbound, array[int] of int: ubound) =
  let { array[index_set(cover)] of var 0..length(x): counts } in
  forall(i in index_set(cover))(counts[i] in lbound[i]..ubound[i])
  /\ if card(array2set(cover)) = length(cover) then fzn_global_cardinality(x, cover, counts)
     else forall(i in index_set(cover))(fzn_count_eq(x, cover[i], counts[i]))
     endif;
