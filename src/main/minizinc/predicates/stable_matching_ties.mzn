% Stable matchings on rank tables in which equal ranks are ties. The arguments are those of
% stable_marriage and stable_allocation. A pair blocks a weakly stable matching if both would gain,
% a strongly stable one if one would gain and the other not lose, and a super-stable one if neither
% would lose.

include "fzn_stable_matching.mzn";
include "stable_matching_partners.mzn";

/** The partners describe a weakly stable one-to-one matching. */
predicate weakly_stable_marriage(array[$$M] of var $$W: wife, array[$$W] of var $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("weakly_stable_marriage", 1, wife, husband, men_ranks, women_ranks);
predicate weakly_stable_marriage(array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("weakly_stable_marriage", 1, sm_present(wife, men_ranks),
                   sm_present(husband, women_ranks), men_ranks, women_ranks);

/** Each resident's hospital is that of a weakly stable matching within the capacities. */
predicate weakly_stable_allocation(array[$$R] of var $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("weakly_stable_allocation", 1, hospital,
                     resident_ranks, hospital_ranks, capacities);
predicate weakly_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("weakly_stable_allocation", 1, sm_present(hospital, resident_ranks),
                     resident_ranks, hospital_ranks, capacities);

/** The partners describe a strongly stable one-to-one matching. */
predicate strongly_stable_marriage(array[$$M] of var $$W: wife, array[$$W] of var $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("strongly_stable_marriage", 2, wife, husband, men_ranks, women_ranks);
predicate strongly_stable_marriage(array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("strongly_stable_marriage", 2, sm_present(wife, men_ranks),
                   sm_present(husband, women_ranks), men_ranks, women_ranks);

/** Each resident's hospital is that of a strongly stable matching within the capacities. */
predicate strongly_stable_allocation(array[$$R] of var $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("strongly_stable_allocation", 2, hospital,
                     resident_ranks, hospital_ranks, capacities);
predicate strongly_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("strongly_stable_allocation", 2, sm_present(hospital, resident_ranks),
                     resident_ranks, hospital_ranks, capacities);

/** The partners describe a super-stable one-to-one matching. */
predicate super_stable_marriage(array[$$M] of var $$W: wife, array[$$W] of var $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("super_stable_marriage", 3, wife, husband, men_ranks, women_ranks);
predicate super_stable_marriage(array[$$M] of var opt $$W: wife,
    array[$$W] of var opt $$M: husband,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_tied_marriage("super_stable_marriage", 3, sm_present(wife, men_ranks),
                   sm_present(husband, women_ranks), men_ranks, women_ranks);

/** Each resident's hospital is that of a super-stable matching within the capacities. */
predicate super_stable_allocation(array[$$R] of var $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("super_stable_allocation", 3, hospital,
                     resident_ranks, hospital_ranks, capacities);
predicate super_stable_allocation(array[$$R] of var opt $$H: hospital,
    array[$$R, $$H] of int: resident_ranks, array[$$H, $$R] of int: hospital_ranks,
    array[$$K] of int: capacities) =
  sm_tied_allocation("super_stable_allocation", 3, sm_present(hospital, resident_ranks),
                     resident_ranks, hospital_ranks, capacities);

predicate sm_tied_marriage(string: caller, int: stability,
                           array[int] of var int: wife, array[int] of var int: husband,
                           array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  if sm_check_ranks(caller, index_set(wife), index_set(husband), men_ranks, women_ranks, false) then
    fzn_tied_matching(sm_ranks(wife, men_ranks), sm_ranks(husband, women_ranks),
                      sm_lists(men_ranks), sm_lists(women_ranks),
                      sm_ties(men_ranks), sm_ties(women_ranks),
                      [1 | woman in index_set(husband)], stability)
  endif;

predicate sm_tied_allocation(string: caller, int: stability, array[int] of var int: hospital,
                             array[$$R, $$H] of int: resident_ranks,
                             array[$$H, $$R] of int: hospital_ranks, array[$$K] of int: capacities) =
  let { set of int: hospitals = index_set_1of2(hospital_ranks) } in
  if sm_check_ranks(caller, index_set(hospital), hospitals, resident_ranks, hospital_ranks, false)
     /\ sm_check_capacities(caller, capacities, card(hospitals)) then
    sm_tied_places(sm_ranks(hospital, resident_ranks),
                   sm_lists(resident_ranks), sm_lists(hospital_ranks),
                   sm_ties(resident_ranks), sm_ties(hospital_ranks), array1d(capacities), stability)
  endif;

predicate sm_tied_places(array[int] of var int: residents,
                         array[int] of int: pr, array[int] of int: ph,
                         array[int] of int: tr, array[int] of int: th,
                         array[int] of int: capacities, int: stability) =
  let { array[index_set(capacities)] of var 0..length(residents): cutoffs } in
  fzn_tied_matching(residents, cutoffs, pr, ph, tr, th, capacities, stability);

% As in sm_allocation_reif, the cutoffs must be computed.
predicate sm_tied_places_reif(array[int] of var int: residents,
                              array[int] of int: pr, array[int] of int: ph,
                              array[int] of int: tr, array[int] of int: th,
                              array[int] of int: capacities, int: stability, var bool: holds) =
  holds <-> fzn_tied_matching(residents, sm_cutoffs(residents, pr, ph, capacities),
                              pr, ph, tr, th, capacities, stability);

% The rank of each entry of sm_lists(ranks), and 0 for its padding; empty if there is no tie.
function array[int] of int: sm_ties(array[int, int] of int: ranks) =
  let {
    array[int] of int: flat = array1d(ranks);
    int: others = card(index_set_2of2(ranks));
    set of int: rows = if others = 0 then {} else 1..card(index_set_1of2(ranks)) endif;
    array[int] of int: padding = [0 | other in 1..others];
    bool: tied = exists(row in rows)(sm_has_tie(array1d(flat[(row - 1) * others + 1..row * others])));
  } in
  [rank
   | row in rows where tied,
     rank in
       let {
         array[int] of int: given = array1d(flat[(row - 1) * others + 1..row * others]);
         array[int] of int: padded = sort(given) ++ padding;
         int: refused = sm_refusals(given);
       } in padded[refused + 1..refused + others]];
