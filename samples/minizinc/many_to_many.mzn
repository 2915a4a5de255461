% Tutors teach several courses, and a course takes several tutors. Of the stable matchings, take the
% one that is best for the side that does worse.

enum Tutor = {Ada, Ben, Chloe, Dev};
enum Course = {Algebra, Biology, Chemistry, Drama};

array [Tutor] of int: courses = [2, 2, 1, 2];
array [Course] of int: tutors = [2, 2, 2, 1];
array [Tutor, Course] of int: tutor_ranks = [|1, 2, 3, 4|2, 1, 4, 3|3, 4, 1, 2|4, 3, 2, 1|];
array [Course, Tutor] of int: course_ranks = [|4, 3, 2, 1|3, 4, 1, 2|2, 1, 4, 3|1, 2, 3, 4|];

array [Tutor, Course] of var bool: teaches;
constraint stable_many_to_many(teaches, tutor_ranks, course_ranks, courses, tutors);

var int: cost = partner_balanced_cost(teaches, tutor_ranks, course_ranks, courses, tutors);
solve minimize cost;

output ["\(t) teaches \([c | c in Course where fix(teaches[t, c])])\n" | t in Tutor]
       ++ ["cost = \(cost)\n"];
