% A market of any kind, as stable_matching_packing.mzn describes it. The stabilities and measures
% are numbered as in fzn_stable_matching.mzn.

include "stable_matching_definitions.mzn";

% The costs of a two-sided market are taken of its positions, by which the solver ties them to it.
% The other kinds have none.
predicate fzn_contract_market(array[int] of var int: choices, array[int] of int: market,
                              int: stability, var int: blocking, array[int] of var int: positions);

predicate fzn_contract_market_reif(array[int] of var int: choices, array[int] of int: market,
                                   int: stability, var int: blocking,
                                   array[int] of var int: positions, var bool: holds) =
  holds <-> sm_definition(choices, market, stability, blocking);

predicate fzn_contract_measure(array[int] of var int: choices, array[int] of int: market,
                               int: measure, var int: value);
