predicate sortChoco(array[int] of var int: x, array[int] of var int: y);

predicate fzn_sort(array[int] of var int: x, array[int] of var int: y) =
  if length(x) > 0 then sortChoco(x, y) endif;
