% Bands of three: singers rank guitarists, guitarists rank drummers, and drummers rank singers.
% Find the stable line-up with the best ranks in all.

enum Singer = {Ada, Ben, Chloe};
enum Guitarist = {Dev, Eli, Fay};
enum Drummer = {Gus, Hana, Ivo};

array [Singer, Guitarist] of int: singer_ranks = [|1, 2, 3|1, 3, 2|2, 1, 3|];
array [Guitarist, Drummer] of int: guitarist_ranks = [|2, 1, 3|3, 1, 2|1, 2, 3|];
array [Drummer, Singer] of int: drummer_ranks = [|1, 3, 2|3, 2, 1|1, 2, 3|];

array [Singer] of var Guitarist: guitarist;
array [Guitarist] of var Drummer: drummer;
array [Drummer] of var Singer: singer;
constraint stable_triples(guitarist, drummer, singer, singer_ranks, guitarist_ranks, drummer_ranks);

var int: cost =
  partner_egalitarian_cost(guitarist, drummer, singer, singer_ranks, guitarist_ranks, drummer_ranks);
solve minimize cost;

output ["\(s), \(guitarist[s]) and \(drummer[guitarist[s]])\n" | s in Singer] ++ ["cost = \(cost)\n"];
