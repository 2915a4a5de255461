predicate choco_fzn_table(array[int] of var int: x, array[int] of int: t);

predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  if card(index_set_1of2(t)) = 0 then false
  elseif length(x) = 1 then x[min(index_set(x))] in array2set(array1d(t))
  elseif length(x) > 1 then choco_fzn_table(x, array1d(t))
  else true
  endif;
