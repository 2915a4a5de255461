predicate value_precede_chain_intChoco(array[int] of int: c, array[int] of var int: x);

predicate fzn_value_precede_chain_int(array[int] of int: c, array[int] of var int: x) =
  if length(x) > 0 /\ length(c) > 1 /\ card(array2set(c)) = length(c)
  then value_precede_chain_intChoco(c, x)
  else
    forall(k in index_set(c) where k + 1 in index_set(c), i in index_set(x))(
      x[i] = c[k + 1] -> exists(j in index_set(x) where j < i)(x[j] = c[k]))
  endif;
