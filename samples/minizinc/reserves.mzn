% Three schools, each of which reserves a seat for low-income students, and a rule of our own: the
% twins Ada and Farid must not be at one school.
include "stable_matching.mzn";

enum Student = {Ada, Ben, Chloe, Dev, Eve, Farid};
enum School = {Elm, Oak, Pine};
enum Category = {LowIncome};

array [Student, School] of int: student_ranks =
  array2d(Student, School, [|1, 2, 3|3, 1, 2|2, 3, 1|2, 3, 1|3, 1, 2|1, 2, 3|]);
array [School, Student] of int: school_ranks =
  array2d(School, Student, [|3, 1, 2, 5, 4, 6|1, 3, 2, 4, 6, 5|2, 1, 3, 6, 5, 4|]);
array [Category, Student] of bool: members =
  array2d(Category, Student, [student in {Dev, Eve, Farid} | student in Student]);
array [School, Category] of int: reserves = array2d(School, Category, [1, 1, 1]);
array [School] of int: capacities = [2, 2, 2];

array [Student] of var opt School: school;
constraint stable_with_reserves(school, student_ranks, school_ranks, capacities, members, reserves);
constraint school[Ada] != school[Farid];

solve minimize partner_left_cost(school, student_ranks, school_ranks);

output ["\(student): \(school[student])\n" | student in Student];
