include "choco_lex.mzn";

predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y) =
  sm_lex(x, y, false);
