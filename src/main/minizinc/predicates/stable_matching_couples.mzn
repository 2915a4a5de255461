% Hospitals and residents, of whom some are couples (McDermid and Manlove, 2010).
%
% A row of joint_choices has a couple's two members, a hospital or nobody for each, and the rank that
% the couple gives that choice. The members' own rows of resident_ranks are all 0.

include "stable_matching_packing.mzn";

/** Each couple has a joint choice or nothing, and no choice, or \a blocking choices, block. */
predicate stable_couples(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  stable_couples(hospital, resident_ranks, hospital_ranks, capacities, joint_choices, 0);
predicate stable_couples(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices, var int: blocking) =
  sm_stable(sm_choices(hospital, resident_ranks),
    sm_couples_market("stable_couples", index_set(hospital), resident_ranks, hospital_ranks,
                      capacities, joint_choices),
    1, blocking);

function var int: partner_matching_size(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_matching_size", 0, hospital, resident_ranks, hospital_ranks,
                     capacities, joint_choices);

function var int: partner_left_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_left_cost", 1, hospital, resident_ranks, hospital_ranks, capacities,
                     joint_choices);

function var int: partner_right_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_right_cost", 2, hospital, resident_ranks, hospital_ranks, capacities,
                     joint_choices);

function var int: partner_egalitarian_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_egalitarian_cost", 3, hospital, resident_ranks, hospital_ranks,
                     capacities, joint_choices);

function var int: partner_regret_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_regret_cost", 4, hospital, resident_ranks, hospital_ranks, capacities,
                     joint_choices);

function var int: partner_sex_equal_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_sex_equal_cost", 5, hospital, resident_ranks, hospital_ranks,
                     capacities, joint_choices);

function var int: partner_balanced_cost(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  sm_couples_measure("partner_balanced_cost", 6, hospital, resident_ranks, hospital_ranks,
                     capacities, joint_choices);

function var int: sm_couples_measure(string: caller, int: measure,
    array[$$R] of var opt $$H: hospital, array[$$R, $$H] of int: resident_ranks,
    array[$$H, $$R] of int: hospital_ranks, array[$$H] of int: capacities,
    array[int, int] of opt int: joint_choices) =
  sm_measure(sm_choices(hospital, resident_ranks),
    sm_couples_market(caller, index_set(hospital), resident_ranks, hospital_ranks, capacities,
                      joint_choices),
    measure, length(hospital) * (length(capacities) + length(hospital)) + length(joint_choices));

function array[int] of int: sm_couples_market(string: caller, set of int: residents,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$H] of int: capacities, array[int, int] of opt int: joint_choices) =
  let { set of int: hospitals = index_set_1of2(hospital_ranks) } in
  if sm_check_ranks(caller, residents, hospitals, resident_ranks, hospital_ranks, false)
     /\ sm_check_capacities(caller, capacities, card(hospitals))
     /\ assert(length(joint_choices) = 0 \/ card(index_set_2of2(joint_choices)) = 5,
               caller ++ ": the joint choices must have 5 columns: two members, a hospital for"
               ++ " each, and a rank")
  then
    let {
      array[int, int] of int: joint =
        sm_joint(array1d(joint_choices), sm_nobody(hospital_ranks), sm_nobody(resident_ranks));
      array[int] of int: labels = [row | row in index_set_1of2(joint_choices)];
      set of int: members = {member + sm_nobody(hospital_ranks) | member in sm_members(joint)};
    } in
    if forall(row in index_set_1of2(joint), fault = sm_joint_fault(joint, row, residents, hospitals))(
         assert(fault = "", caller ++ ": the joint choices, row \(labels[row]), " ++ fault))
       /\ forall(r in index_set_1of2(resident_ranks) where r in members)(
            assert(forall(h in index_set_2of2(resident_ranks))(resident_ranks[r, h] = 0),
                   caller ++ ": the first table, row \(r), belongs to a member of a couple: fill it"
                   ++ " with 0, as only the joint choices count"))
    then
      [sm_couples] ++ sm_pack(resident_ranks) ++ sm_pack(hospital_ranks) ++ sm_pack(capacities)
      ++ sm_pack(joint)
    else [] endif
  else [] endif;

% The joint choices with ids from 1, and 0 for <>. A rank that is <> becomes -1, to be refused.
function array[int, int] of int: sm_joint(array[int] of opt int: flat, int: no_resident,
                                          int: no_hospital) =
  let { array[int] of int: origin = [no_resident, no_resident, no_hospital, no_hospital, 0] } in
  array2d(1..length(flat) div 5, 1..5,
    [if occurs(flat[index]) then deopt(flat[index]) - origin[column] else -(column = 5) endif
     | index in index_set(flat), column = (index - 1) mod 5 + 1]);

% What is wrong with a joint choice, or "".
function string: sm_joint_fault(array[int, int] of int: joint, int: row, set of int: residents,
                                set of int: hospitals) =
  let {
    set of int: members = {joint[row, 1], joint[row, 2]};
    set of int: sent = {joint[row, 3], joint[row, 4]};
    array[int] of int: earlier =
      [other | other in 1..row - 1 where joint[other, 1] in members \/ joint[other, 2] in members];
  } in
  if card(members) < 2 \/ not (members subset 1..card(residents)) then
    "must begin with two different residents, of \(residents)"
  elseif sent = {0} \/ not (sent subset 0..card(hospitals)) then
    "must go on with two hospitals, of \(hospitals), of which one may be <>"
  elseif joint[row, 5] < 0 then "must end with a rank: ranks start at 1, and 0 means unacceptable"
  elseif exists(other in earlier, k in 1..2)(joint[other, k] != joint[row, k]) then
    "pairs a member otherwise than an earlier row: give a couple's rows the same two, in one order"
  elseif exists(other in earlier)(forall(k in 3..4)(joint[other, k] = joint[row, k])) then
    "repeats an earlier choice of its couple: list each once"
  else ""
  endif;
