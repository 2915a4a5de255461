% Hospitals and residents, of whom some are couples (McDermid and Manlove, 2010).
%
% A row of couples has two residents, and a row of joint_choices a hospital or nobody for each of
% two. Couples rank the joint choices, and their members' rows of resident_ranks are all 0.
% The joint choices are typed as integers because MiniZinc 2.6 crashes on opt $$H there.

include "stable_matching_packing.mzn";

/** Each couple has a joint choice or nothing, and no choice, or \a blocking choices, block. */
predicate stable_couples(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  stable_couples(hospital, resident_ranks, hospital_ranks, capacities, couples, joint_choices,
                 couple_ranks, 0);
predicate stable_couples(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks,
    var int: blocking) =
  sm_stable(sm_choices(hospital, resident_ranks),
    sm_couples_market("stable_couples", index_set(hospital), resident_ranks, hospital_ranks,
                      capacities, couples, joint_choices, couple_ranks),
    1, blocking);

function var int: partner_matching_size(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_matching_size", 0, hospital, resident_ranks, hospital_ranks,
                     capacities, couples, joint_choices, couple_ranks);

function var int: partner_left_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_left_cost", 1, hospital, resident_ranks, hospital_ranks, capacities,
                     couples, joint_choices, couple_ranks);

function var int: partner_right_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_right_cost", 2, hospital, resident_ranks, hospital_ranks, capacities,
                     couples, joint_choices, couple_ranks);

function var int: partner_egalitarian_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_egalitarian_cost", 3, hospital, resident_ranks, hospital_ranks,
                     capacities, couples, joint_choices, couple_ranks);

function var int: partner_regret_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_regret_cost", 4, hospital, resident_ranks, hospital_ranks, capacities,
                     couples, joint_choices, couple_ranks);

function var int: partner_sex_equal_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_sex_equal_cost", 5, hospital, resident_ranks, hospital_ranks,
                     capacities, couples, joint_choices, couple_ranks);

function var int: partner_balanced_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  sm_couples_measure("partner_balanced_cost", 6, hospital, resident_ranks, hospital_ranks,
                     capacities, couples, joint_choices, couple_ranks);

function var int: sm_couples_measure(string: caller, int: measure,
    array[$$R] of var opt $$H: hospital, array[$$R, $$H] of int: resident_ranks,
    array[$$H, $$R] of int: hospital_ranks, array[$$H] of int: capacities,
    array[$$C, $$K] of $$R: couples, array[$$J, $$L] of opt int: joint_choices,
    array[$$C, $$J] of int: couple_ranks) =
  sm_measure(sm_choices(hospital, resident_ranks),
    sm_couples_market(caller, index_set(hospital), resident_ranks, hospital_ranks, capacities,
                      couples, joint_choices, couple_ranks),
    measure, length(hospital) * (length(capacities) + length(hospital)) + 2 * length(couple_ranks));

function array[int] of int: sm_couples_market(string: caller, set of int: residents,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[$$C, $$K] of $$R: couples,
    array[$$J, $$L] of opt int: joint_choices, array[$$C, $$J] of int: couple_ranks) =
  let {
    set of int: hospitals = index_set_1of2(hospital_ranks);
    array[int] of int: members = sm_ids(array1d(couples), sm_nobody(hospital_ranks));
    array[int] of int: sent = sm_ids(array1d(joint_choices), sm_nobody(resident_ranks));
    array[int] of int: ranks = array1d(couple_ranks);
    int: choices = length(sent) div 2;
  } in
  if sm_check_ranks(caller, residents, hospitals, resident_ranks, hospital_ranks, false)
     /\ sm_check_capacities(caller, capacities, card(hospitals))
     /\ sm_check_couples(caller ++ ": the couples", [show(row) | row in index_set_1of2(couples)],
                         members, resident_ranks)
     /\ sm_check_joint(caller ++ ": the joint choices",
                       [show(row) | row in index_set_1of2(joint_choices)], sent, hospitals)
     /\ sm_check_table(caller ++ ": the couples' ranks", couple_ranks, index_set_1of2(couples),
                       index_set_1of2(joint_choices),
                       "a row for each couple, a column for each joint choice")
  then
    let {
      array[int] of int: joint =
        [entry
         | c in 1..length(members) div 2, j in 1..choices where ranks[(c - 1) * choices + j] > 0,
           entry in [members[2 * c - 1], members[2 * c], sent[2 * j - 1], sent[2 * j],
                     ranks[(c - 1) * choices + j]]];
    } in
    [sm_couples] ++ sm_pack(resident_ranks) ++ sm_pack(hospital_ranks) ++ sm_pack(capacities)
    ++ sm_pack(array2d(1..length(joint) div 5, 1..5, joint))
  else [] endif;

% The ids from 1, with 0 for nobody.
function array[int] of int: sm_ids(array[int] of opt int: ids, int: nobody) =
  [if occurs(id) then deopt(id) - nobody else 0 endif | id in ids];

% The place of the first value that repeats an earlier one, or 0.
function int: sm_first_repeat(array[int] of int: values) =
  if card(array2set(values)) = length(values) then 0
  else min(later in index_set(values), earlier in 1..later - 1
           where values[earlier] = values[later])(later)
  endif;

test sm_check_couples(string: name, array[int] of string: rows, array[int] of int: members,
                      array[$$R, $$H] of int: resident_ranks) =
  let {
    array[int] of bool: ranks_alone =
      [exists(h in index_set_2of2(resident_ranks))(resident_ranks[r, h] > 0)
       | r in index_set_1of2(resident_ranks)];
    int: repeat = sm_first_repeat(members);
  } in
  assert(length(members) = 2 * length(rows), name ++ " must have a column for each of two members",
    forall(place in index_set(members), row = name ++ ", row " ++ rows[(place + 1) div 2])(
      assert(members[place] in index_set(ranks_alone),
             row ++ ", names no resident: use \(index_set_1of2(resident_ranks))",
        assert(place != repeat, row ++ ", names a resident again: put each in one couple, once",
          assert(not ranks_alone[members[place]],
                 row ++ ", has a member with ranks of their own: fill that row of the first table"
                 ++ " with 0, as only the couple's ranks count")))));

test sm_check_joint(string: name, array[int] of string: rows, array[int] of int: sent,
                    set of int: hospitals) =
  assert(length(sent) = 2 * length(rows), name ++ " must have a column for each of two members",
    forall(j in index_set(rows), both = {sent[2 * j - 1], sent[2 * j]})(
      assert(both != {0} /\ both subset 0..card(hospitals),
             name ++ ", row " ++ rows[j] ++ ", must name two of the hospitals \(hospitals),"
             ++ " or one and <>"))
    /\ let {
         int: base = card(hospitals) + 1;
         int: j = sm_first_repeat([base * sent[2 * row - 1] + sent[2 * row] | row in index_set(rows)]);
       } in
       assert(j = 0, name ++ ", row " ++ rows[j] ++ ", repeats an earlier one: list each once"));
