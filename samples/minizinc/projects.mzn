% Students and projects with capacities. A rank of 0 means unacceptable, and <> is no project.
include "stable_matching.mzn";

enum Student = {Ash, Birch, Cedar, Elm, Fir, Hazel};
enum Project = {Robots, Rockets, Radios};

array [Project] of int: places = [2, 2, 1];
array [Student, Project] of int: student_ranks = [| 1, 2, 0
                                                  | 2, 1, 3
                                                  | 1, 2, 0
                                                  | 2, 1, 0
                                                  | 2, 0, 1
                                                  | 0, 2, 1 |];
array [Project, Student] of int: project_ranks = [| 3, 1, 4, 2, 5, 0
                                                  | 1, 3, 2, 4, 0, 5
                                                  | 0, 3, 0, 0, 1, 2 |];

array [Student] of var opt Project: project;
constraint stable_allocation(project, student_ranks, project_ranks, places);

% Two students who must work together.
constraint project[Ash] = project[Elm];

var int: total = partner_egalitarian_cost(project, student_ranks, project_ranks);
solve minimize total;

output ["\(each): \(project[each])\n" | each in Student] ++ ["total = \(total)\n"];
