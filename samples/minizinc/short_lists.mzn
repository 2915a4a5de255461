% Four men and three women with short lists, padded with -1. A value equal to the length of
% somebody's list means that they stay unmatched.
include "stable_matching.mzn";

array [1..4] of var 0..3: men;
array [1..3] of var 0..3: women;
array [int, int] of int: pm = [| 0,  1, -1
                               | 1,  0,  2
                               | 2, -1, -1
                               | 2,  0, -1 |];
array [int, int] of int: pw = [| 1,  0,  3
                               | 0,  1, -1
                               | 2,  3,  1 |];

constraint stable_matching(men, women, pm, pw);
solve satisfy;
