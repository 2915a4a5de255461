% Two-sided matchings that are nearly stable: each predicate on partners and ranks, with one more
% argument for the number of pairs that block. Here stability 0 is weak, and refuses ties.

include "stable_matching_packing.mzn";

predicate stable_marriage(array[$$M] of var opt $$W: wife, array[$$W] of var opt $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks, var int: blocking) =
  sm_nearly_marriage("stable_marriage", 0, wife, husband, men_ranks, women_ranks, blocking);

predicate weakly_stable_marriage(array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband, array[$$M, $$W] of int: men_ranks,
    array[$$W, $$M] of int: women_ranks, var int: blocking) =
  sm_nearly_marriage("weakly_stable_marriage", 1, wife, husband, men_ranks, women_ranks, blocking);

predicate strongly_stable_marriage(array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband, array[$$M, $$W] of int: men_ranks,
    array[$$W, $$M] of int: women_ranks, var int: blocking) =
  sm_nearly_marriage("strongly_stable_marriage", 2, wife, husband, men_ranks, women_ranks,
                     blocking);

predicate super_stable_marriage(array[$$M] of var opt $$W: wife, array[$$W] of var opt $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks, var int: blocking) =
  sm_nearly_marriage("super_stable_marriage", 3, wife, husband, men_ranks, women_ranks, blocking);

predicate stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities, var int: blocking) =
  sm_nearly_allocation("stable_allocation", 0, hospital, resident_ranks, hospital_ranks, capacities,
                       blocking);

predicate weakly_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities, var int: blocking) =
  sm_nearly_allocation("weakly_stable_allocation", 1, hospital, resident_ranks, hospital_ranks,
                       capacities, blocking);

predicate strongly_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities, var int: blocking) =
  sm_nearly_allocation("strongly_stable_allocation", 2, hospital, resident_ranks, hospital_ranks,
                       capacities, blocking);

predicate super_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities, var int: blocking) =
  sm_nearly_allocation("super_stable_allocation", 3, hospital, resident_ranks, hospital_ranks,
                       capacities, blocking);

predicate sm_nearly_marriage(string: caller, int: stability, array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband, array[$$M, $$W] of int: men_ranks,
    array[$$W, $$M] of int: women_ranks, var int: blocking) =
  if sm_check_ranks(caller, index_set(wife), index_set(husband), men_ranks, women_ranks,
                    stability = 0) then
    let {
      array[int] of var int: wives = sm_choices(wife, men_ranks);
      array[int] of var int: husbands = sm_choices(husband, women_ranks);
    } in
    sm_nearly(stability, wife, men_ranks, women_ranks, [1 | woman in index_set(husband)], blocking)
    /\ sm_chosen_back(wives, husbands) /\ sm_chosen_back(husbands, wives)
  endif;

predicate sm_chosen_back(array[int] of var int: choices, array[int] of var int: theirs) =
  forall(person in index_set(choices))(
    array1d(0..length(theirs), [person] ++ theirs)[choices[person]] = person);

predicate sm_nearly_allocation(string: caller, int: stability, array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities, var int: blocking) =
  let { set of int: hospitals = index_set_1of2(hospital_ranks) } in
  if sm_check_ranks(caller, index_set(hospital), hospitals, resident_ranks, hospital_ranks,
                    stability = 0)
     /\ sm_check_capacities(caller, capacities, card(hospitals)) then
    sm_nearly(stability, hospital, resident_ranks, hospital_ranks, capacities, blocking)
  endif;

predicate sm_nearly(int: stability, array[int] of var opt int: partners,
                    array[int, int] of int: left_ranks, array[int, int] of int: right_ranks,
                    array[int] of int: capacities, var int: blocking) =
  fzn_contract_market(sm_choices(partners, left_ranks),
                      [sm_two_sided] ++ sm_pack(left_ranks) ++ sm_pack(right_ranks)
                      ++ sm_pack(capacities),
                      max(stability, 1), blocking,
                      sm_ranks(sm_present(partners, left_ranks), left_ranks));
