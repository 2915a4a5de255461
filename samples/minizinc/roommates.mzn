% Five people share rooms for two. Ada, Ben and Chloe each want the next of the three most, so no
% matching is stable: find one with the fewest blocking pairs, and then the best ranks.

enum Person = {Ada, Ben, Chloe, Dev, Eli};

array [Person, Person] of int: ranks = [| 0, 1, 2, 3, 4
                                        | 2, 0, 1, 4, 3
                                        | 1, 2, 0, 3, 0
                                        | 1, 3, 2, 0, 4
                                        | 2, 1, 0, 3, 0 |];

array [Person] of var opt Person: mate;
var 0..3: blocking;
constraint stable_roommates(mate, ranks, blocking);

var int: cost = partner_egalitarian_cost(mate, ranks);
solve minimize 100 * blocking + cost;

output ["mate = \(mate);\nblocking = \(blocking);\ncost = \(cost);\n"];
