predicate fzn_subcircuit(int: first, array[int] of var int: x);

predicate fzn_subcircuit(array[int] of var int: x) =
  if length(x) = 0 then true
  elseif length(x) = 1 then x[min(index_set(x))] = min(index_set(x))
  else forall(each in x)(each in index_set(x)) /\ fzn_subcircuit(min(index_set(x)), x)
  endif;
