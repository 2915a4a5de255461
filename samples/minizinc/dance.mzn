% Partners by name, and the fairest of the stable matchings: the two sides' totals are as close as
% they can be. ranks[a, b] is the rank that a gives b.
include "stable_matching.mzn";

enum Leader = {Ash, Birch, Cedar, Elm};
enum Follower = {Iris, Lily, Poppy, Rose};

array [Leader, Follower] of int: leader_ranks = [| 1, 2, 3, 4
                                                 | 2, 1, 4, 3
                                                 | 3, 4, 1, 2
                                                 | 4, 3, 2, 1 |];
array [Follower, Leader] of int: follower_ranks = [| 4, 3, 2, 1
                                                   | 3, 4, 1, 2
                                                   | 2, 1, 4, 3
                                                   | 1, 2, 3, 4 |];

array [Leader] of var Follower: follower;
array [Follower] of var Leader: leader;
constraint stable_marriage(follower, leader, leader_ranks, follower_ranks);

% A rule of our own. The pair can still block a matching.
constraint follower[Ash] != Lily;

var int: gap = partner_sex_equal_cost(follower, leader_ranks, follower_ranks);
solve minimize gap;

output ["\(each) dances with \(follower[each])\n" | each in Leader] ++ ["gap = \(gap)\n"];
