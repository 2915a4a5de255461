% Two couples apply jointly, beside two single residents. Place as many as can be.

enum Resident = {Ada, Ben, Chloe, Dev, Eli, Fay};
enum Hospital = {City, Lake, Port};

array [Hospital] of int: places = [2, 2, 1];
array [Hospital, Resident] of int: hospital_ranks =
  [|2, 4, 1, 5, 3, 6|3, 1, 4, 2, 6, 5|0, 2, 3, 4, 1, 5|];

% Only Eli and Fay rank hospitals on their own.
array [Resident, Hospital] of int: resident_ranks =
  [|0, 0, 0|0, 0, 0|0, 0, 0|0, 0, 0|1, 3, 2|0, 1, 2|];

% The two members, where each goes, and the couple's rank of that.
array [int, 1..5] of opt int: joint_choices = [| Ada,   Ben, City, City, 1
                                               | Ada,   Ben, Lake, Lake, 2
                                               | Ada,   Ben, City, <>,   3
                                               | Chloe, Dev, City, Lake, 1
                                               | Chloe, Dev, Port, Lake, 2 |];

array [Resident] of var opt Hospital: hospital;
var 0..1: blocking;
constraint stable_couples(hospital, resident_ranks, hospital_ranks, places, joint_choices, blocking);

var int: placed =
  partner_matching_size(hospital, resident_ranks, hospital_ranks, places, joint_choices);
solve minimize blocking - 10 * placed;

output ["hospital = \(hospital);\nplaced = \(placed);\nblocking = \(blocking);\n"];
