predicate nvalueChoco(var int: n, array[int] of var int: x);

predicate fzn_nvalue(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else nvalueChoco(n, x) endif;
