% MiniZinc reads this file for every model, so the predicates need no include.
include "stable_matching.mzn";
