predicate diffnChoco(array[int] of var int: x, array[int] of var int: y,
                     array[int] of var int: dx, array[int] of var int: dy);

% Choco lets a rectangle without area lie anywhere, and MiniZinc does not.
predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y,
                    array[int] of var int: dx, array[int] of var int: dy) =
  if length(x) > 0 /\ lb_array(dx) > 0 /\ lb_array(dy) > 0 then diffnChoco(x, y, dx, dy)
  else
    forall(i, j in index_set(x) where i < j)(
      x[i] + dx[i] <= x[j] \/ x[j] + dx[j] <= x[i] \/ y[i] + dy[i] <= y[j] \/ y[j] + dy[j] <= y[i])
  endif;
