% Two couples apply jointly, beside two single residents. Place as many as can be, with at most one
% blocking pair.

enum Resident = {Ada, Ben, Chloe, Dev, Eli, Fay};
enum Hospital = {City, Lake, Port};

array [Hospital] of int: places = [2, 2, 1];
array [Hospital, Resident] of int: hospital_ranks =
  [|2, 4, 1, 5, 3, 6|3, 1, 4, 2, 6, 5|0, 2, 3, 4, 1, 5|];

% Only Eli and Fay rank hospitals on their own.
array [Resident, Hospital] of int: resident_ranks =
  [|0, 0, 0|0, 0, 0|0, 0, 0|0, 0, 0|1, 3, 2|0, 1, 2|];

% A joint choice sends the first member to one hospital, and the second to one.
array [1..2, 1..2] of Resident: couples = [|Ada, Ben|Chloe, Dev|];
array [1..5, 1..2] of opt Hospital: joint_choices =
  [|City, City|Lake, Lake|City, <>|City, Lake|Port, Lake|];
array [1..2, 1..5] of int: couple_ranks = [|1, 2, 3, 0, 0|0, 3, 0, 1, 2|];

array [Resident] of var opt Hospital: hospital;
var 0..1: blocking;
constraint stable_couples(hospital, resident_ranks, hospital_ranks, places,
                          couples, joint_choices, couple_ranks, blocking);

var int: placed = partner_matching_size(hospital, resident_ranks, hospital_ranks, places,
                                        couples, joint_choices, couple_ranks);
solve minimize blocking - 10 * placed;

output ["hospital = \(hospital);\nplaced = \(placed);\nblocking = \(blocking);\n"];
