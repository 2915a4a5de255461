% Equal ranks are ties. Of the weakly stable allocations, take one that places the most students,
% and among those one with the best choices.

enum Student = {Ada, Ben, Chloe, Dev, Eli};
enum Project = {Bridges, Drones, Solar};

array [Project] of int: places = [2, 1, 2];
array [Student, Project] of int: student_ranks = [|1, 1, 1|1, 0, 0|1, 2, 2|0, 1, 0|1, 0, 1|];
array [Project, Student] of int: project_ranks = [|1, 2, 1, 0, 1|1, 0, 2, 1, 0|1, 0, 1, 0, 2|];

array [Student] of var opt Project: project;
constraint weakly_stable_allocation(project, student_ranks, project_ranks, places);

var int: placed = partner_matching_size(project, student_ranks, project_ranks);
var int: cost = partner_left_cost(project, student_ranks, project_ranks);
solve minimize cost - 100 * placed;

output ["project = \(project);\nplaced = \(placed);\ncost = \(cost);\n"];
