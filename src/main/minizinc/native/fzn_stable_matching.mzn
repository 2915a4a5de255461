% The matching constraints that the solver takes. A table is its rows end to end.

% The solver checks every list anyway. MiniZinc can call a row by its label, but on a large table
% its check would double the time of flattening.
test sm_solver_checks(int: entries) = entries > 100000;

predicate fzn_stable_matching(array[int] of var int: men, array[int] of var int: women,
                              array[int] of int: pm, array[int] of int: pw);

predicate fzn_stable_matching_reif(array[int] of var int: men, array[int] of var int: women,
                                   array[int] of int: pm, array[int] of int: pw, var bool: holds);

predicate fzn_hospitals_residents(array[int] of var int: residents, array[int] of var int: hospitals,
                                  array[int] of int: pr, array[int] of int: ph,
                                  array[int] of int: capacities);

predicate fzn_hospitals_residents_reif(array[int] of var int: residents,
                                       array[int] of var int: hospitals,
                                       array[int] of int: pr, array[int] of int: ph,
                                       array[int] of int: capacities, var bool: holds);

% The tables tm and tw give the rank of each entry of pm and pw, or are empty for strict lists.
% The stabilities are numbered from 1: weak, strong, super.
predicate fzn_tied_matching(array[int] of var int: men, array[int] of var int: women,
                            array[int] of int: pm, array[int] of int: pw,
                            array[int] of int: tm, array[int] of int: tw,
                            array[int] of int: capacities, int: stability);

predicate fzn_tied_matching_reif(array[int] of var int: men, array[int] of var int: women,
                                 array[int] of int: pm, array[int] of int: pw,
                                 array[int] of int: tm, array[int] of int: tw,
                                 array[int] of int: capacities, int: stability, var bool: holds);

% The measures are numbered from 0: size, left, right, egalitarian, regret, sex-equal, balanced.
predicate fzn_matching_measure(array[int] of var int: men,
                               array[int] of int: pm, array[int] of int: pw,
                               array[int] of int: tm, array[int] of int: tw,
                               int: women, int: measure, var int: value);
