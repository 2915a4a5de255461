% Students choose projects, whose supervisors rank the students (Abraham, Irving and Manlove, 2007).

include "stable_matching_packing.mzn";

/** The projects keep within both kinds of capacity, and no pair, or \a blocking pairs, block. */
predicate stable_supervised(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  stable_supervised(project, student_ranks, supervisor_ranks, supervisor, project_capacities,
                    supervisor_capacities, 0);
predicate stable_supervised(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities, var int: blocking) =
  sm_stable(sm_choices(project, student_ranks),
    sm_supervised_market("stable_supervised", index_set(project), student_ranks, supervisor_ranks,
                         supervisor, project_capacities, supervisor_capacities),
    1, blocking);

function var int: partner_matching_size(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_matching_size", 0, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_left_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_left_cost", 1, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_right_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_right_cost", 2, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_egalitarian_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_egalitarian_cost", 3, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_regret_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_regret_cost", 4, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_sex_equal_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_sex_equal_cost", 5, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: partner_balanced_cost(array[$$S] of var opt $$P: project,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  sm_supervised_measure("partner_balanced_cost", 6, project, student_ranks, supervisor_ranks,
                        supervisor, project_capacities, supervisor_capacities);

function var int: sm_supervised_measure(string: caller, int: measure,
    array[$$S] of var opt $$P: project, array[$$S, $$P] of int: student_ranks,
    array[$$V, $$S] of int: supervisor_ranks, array[$$P] of $$V: supervisor,
    array[$$P] of int: project_capacities, array[$$V] of int: supervisor_capacities) =
  sm_measure(sm_choices(project, student_ranks),
    sm_supervised_market(caller, index_set(project), student_ranks, supervisor_ranks, supervisor,
                         project_capacities, supervisor_capacities),
    measure, length(project) * (length(supervisor) + length(project)));

function array[int] of int: sm_supervised_market(string: caller, set of int: students,
    array[$$S, $$P] of int: student_ranks, array[$$V, $$S] of int: supervisor_ranks,
    array[$$P] of $$V: supervisor, array[$$P] of int: project_capacities,
    array[$$V] of int: supervisor_capacities) =
  let { set of int: supervisors = index_set_1of2(supervisor_ranks) } in
  if sm_check_table(caller ++ ": the first table", student_ranks, students, index_set(supervisor),
                    "a row for each student, a column for each project that has a supervisor")
     /\ sm_check_table(caller ++ ": the second table", supervisor_ranks, supervisors, students,
                       "a row for each supervisor, a column for each student")
     /\ forall(p in index_set(supervisor))(
          assert(supervisor[p] in supervisors,
                 caller ++ ": the supervisor of \(p) is \(supervisor[p]): use one of the second"
                 ++ " table's rows, \(supervisors)"))
     /\ sm_check_capacities(caller, project_capacities, length(supervisor), "projects")
     /\ sm_check_capacities(caller, supervisor_capacities, card(supervisors), "supervisors")
  then
    [sm_supervised] ++ sm_pack(student_ranks) ++ sm_pack(supervisor_ranks)
    ++ sm_pack(project_capacities) ++ sm_pack(supervisor_capacities)
    ++ sm_pack([s - min(supervisors) + 1 | s in supervisor])
  else [] endif;
