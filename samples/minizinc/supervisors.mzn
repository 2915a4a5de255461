% Students rank projects, and supervisors rank students. A supervisor may have fewer places than
% their projects have together.

enum Student = {Ada, Ben, Chloe, Dev, Eli};
enum Project = {Bridges, Drones, Solar, Tides};
enum Supervisor = {Moss, Reed};

array [Project] of Supervisor: supervisor = [Moss, Moss, Reed, Reed];
array [Project] of int: project_places = [2, 1, 1, 2];
array [Supervisor] of int: supervisor_places = [2, 2];
array [Student, Project] of int: student_ranks =
  [|1, 0, 2, 0|0, 2, 0, 1|2, 1, 0, 3|2, 0, 1, 0|0, 1, 0, 2|];
array [Supervisor, Student] of int: supervisor_ranks = [|4, 1, 3, 2, 5|1, 4, 2, 3, 5|];

array [Student] of var opt Project: project;
constraint stable_supervised(project, student_ranks, supervisor_ranks, supervisor,
                             project_places, supervisor_places);

output ["project = \(project);\n"];
