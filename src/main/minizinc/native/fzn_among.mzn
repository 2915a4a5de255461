predicate amongChoco(int: n, array[int] of var int: x, array[int] of int: values);

% choco-parsers takes a fixed number only.
predicate fzn_among(var int: n, array[int] of var int: x, set of int: v) =
  if is_fixed(n) /\ length(x) > 0 /\ card(v) > 0 then amongChoco(fix(n), x, [value | value in v])
  else n = sum(each in x)(each in v)
  endif;
