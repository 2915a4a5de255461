predicate knapsackChoco(array[int] of int: w, array[int] of int: p, array[int] of var int: x,
                        var int: W, var int: P);

predicate fzn_knapsack(array[int] of int: w, array[int] of int: p, array[int] of var int: x,
                       var int: W, var int: P) =
  forall(each in x)(each >= 0)
  /\ if length(x) > 0 /\ min(w) > 0 /\ min(p) > 0 then knapsackChoco(w, p, x, W, P)
     else W = sum(i in index_set(x))(w[i] * x[i]) /\ P = sum(i in index_set(x))(p[i] * x[i])
     endif;
