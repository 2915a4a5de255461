% Five residents and two hospitals, as lists. A hospital's value is its cutoff: the position in its
% list of the worst resident that it takes, or the list's length if it has a free place.
include "stable_matching.mzn";

array [1..5] of var 0..2: residents;
array [1..2] of var 0..5: hospitals;
array [int, int] of int: pr = [| 0, 1 | 1, 0 | 0, 1 | 1, 0 | 0, -1 |];
array [int, int] of int: ph = [| 1, 3, 0, 2, 4 | 0, 2, 1, 3, -1 |];

constraint hospitals_residents(residents, hospitals, pr, ph, [2, 2]);

var int: regret = regret_cost(residents, pr, ph);
solve satisfy;

output ["residents = \(residents), cutoffs = \(hospitals), worst rank = \(regret)\n"];
