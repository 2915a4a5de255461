predicate choco_fzn_lex_less(array[int] of var int: x, array[int] of var int: y, bool: strict);

% Choco compares arrays of one length. Where those are equal, the shorter array is the lesser.
predicate sm_lex(array[int] of var int: x, array[int] of var int: y, bool: or_equal) =
  let {
    int: shared = min(length(x), length(y));
    bool: strict = length(x) > length(y) \/ (length(x) = length(y) /\ not or_equal);
  } in
  if shared = 0 then not strict
  else choco_fzn_lex_less(array1d(x)[1..shared], array1d(y)[1..shared], strict)
  endif;
