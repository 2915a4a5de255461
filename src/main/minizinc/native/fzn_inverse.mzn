predicate inverseChoco(array[int] of var int: f, int: f_first, array[int] of var int: g, int: g_first);

% Each offset is the least value of the array before it.
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  if length(f) != length(invf) then false
  elseif length(f) > 0 then
    forall(each in f)(each in index_set(invf)) /\ forall(each in invf)(each in index_set(f))
    /\ inverseChoco(f, min(index_set(invf)), invf, min(index_set(f)))
  else true
  endif;
