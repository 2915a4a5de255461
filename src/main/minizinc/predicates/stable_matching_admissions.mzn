% Admissions with reserves, ceilings, teams, or places that close. The first four arguments are those
% of stable_allocation. A last argument, blocking, is the number of pairs that block.

include "stable_matching_packing.mzn";

/** Each place fills its reserves, then its open seats, and then whatever is still empty. */
predicate stable_with_reserves(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: reserves) =
  stable_with_reserves(place, applicant_ranks, place_ranks, capacities, members, reserves,
                       false, false, 0);

/** If \a last, the open seats come first. If \a strict, reserved seats may stay empty. */
predicate stable_with_reserves(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: reserves, bool: last, bool: strict) =
  stable_with_reserves(place, applicant_ranks, place_ranks, capacities, members, reserves,
                       last, strict, 0);
predicate stable_with_reserves(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: reserves, bool: last, bool: strict,
    var int: blocking) =
  let { string: caller = "stable_with_reserves" } in
  if sm_check_categories(caller, index_set(place), index_set(capacities), members, reserves)
     /\ forall(p in index_set(capacities))(
          assert(sum(c in index_set_1of2(members))(reserves[p, c]) <= capacities[p],
                 caller ++ ": \(p) reserves more than its capacity of \(capacities[p])")
          /\ assert(length(place) = 0 \/ not sm_has_tie([place_ranks[p, a] | a in index_set(place)]),
                    caller ++ ": \(p) gives two applicants one rank: break the tie"))
  then
    sm_admissions(caller, sm_reserves, place, applicant_ranks, place_ranks, capacities,
                  sm_pack_members(members) ++ sm_pack(reserves)
                  ++ sm_pack([bool2int(last), bool2int(strict)]),
                  blocking)
  endif;

/** Each place takes at most so many of each category. */
predicate stable_with_ceilings(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: ceilings) =
  stable_with_ceilings(place, applicant_ranks, place_ranks, capacities, members, ceilings, 0);
predicate stable_with_ceilings(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: ceilings,
    var int: blocking) =
  sm_limited("stable_with_ceilings", place, applicant_ranks, place_ranks, capacities,
             array1d(index_set(place), [1 | a in index_set(place)]), members, ceilings, blocking);

/** Each applicant takes as many seats as its size. */
predicate stable_with_teams(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$A] of int: sizes) =
  stable_with_teams(place, applicant_ranks, place_ranks, capacities, sizes, 0);
predicate stable_with_teams(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$A] of int: sizes,
    var int: blocking) =
  sm_limited("stable_with_teams", place, applicant_ranks, place_ranks, capacities, sizes,
             array2d(1..0, 1..0, []), array2d(1..0, 1..0, []), blocking);

/** Each applicant counts as its size in the ceilings too. */
predicate stable_with_teams(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$A] of int: sizes, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: ceilings) =
  stable_with_teams(place, applicant_ranks, place_ranks, capacities, sizes, members,
                    ceilings, 0);
predicate stable_with_teams(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$A] of int: sizes, array[$$C, $$A] of bool: members,
    array[$$P, $$C] of int: ceilings,
    var int: blocking) =
  sm_limited("stable_with_teams", place, applicant_ranks, place_ranks, capacities, sizes, members,
             ceilings, blocking);

/** Each place is empty or has its minimum. An empty one blocks, once, if that many want it. */
predicate stable_with_closing(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$P] of int: minimums) =
  stable_with_closing(place, applicant_ranks, place_ranks, capacities, minimums, 0);
predicate stable_with_closing(array[$$A] of var opt $$P: place,
    array[$$A, $$P] of int: applicant_ranks, array[$$P, $$A] of int: place_ranks,
    array[$$P] of int: capacities, array[$$P] of int: minimums,
    var int: blocking) =
  if assert(index_set(minimums) = index_set(capacities),
            "stable_with_closing: give a minimum for each place that has a capacity",
       forall(p in index_set(minimums))(
         assert(minimums[p] in 0..max(1, capacities[p]),
                "stable_with_closing: the minimum of \(p) must be from 0 to its capacity")))
  then
    sm_admissions("stable_with_closing", sm_closing, place, applicant_ranks, place_ranks, capacities,
                  sm_pack(minimums), blocking)
  endif;

predicate sm_limited(string: caller, array[int] of var opt int: place,
    array[int, int] of int: applicant_ranks, array[int, int] of int: place_ranks,
    array[int] of int: capacities, array[int] of int: sizes, array[int, int] of bool: members,
    array[int, int] of int: ceilings, var int: blocking) =
  if sm_check_categories(caller, index_set(place), index_set(capacities), members, ceilings)
     /\ assert(index_set(sizes) = index_set(place) /\ forall(size in sizes)(size >= 1),
               caller ++ ": give each applicant a size of 1 or more")
  then
    sm_admissions(caller, sm_limits, place, applicant_ranks, place_ranks, capacities,
                  sm_pack_members(members) ++ sm_pack(ceilings) ++ sm_pack(sizes), blocking)
  endif;

predicate sm_admissions(string: caller, int: kind, array[int] of var opt int: place,
    array[int, int] of int: applicant_ranks, array[int, int] of int: place_ranks,
    array[int] of int: capacities, array[int] of int: tables, var int: blocking) =
  if sm_check_ranks(caller, index_set(place), index_set(capacities), applicant_ranks, place_ranks,
                    false)
     /\ sm_check_capacities(caller, capacities, length(capacities)) then
    fzn_contract_market(sm_choices(place, applicant_ranks),
                        [kind] ++ sm_pack(applicant_ranks) ++ sm_pack(place_ranks)
                        ++ sm_pack(capacities) ++ tables,
                        1, blocking, sm_ranks(sm_present(place, applicant_ranks), applicant_ranks))
  endif;

function array[int] of int: sm_pack_members(array[int, int] of bool: members) =
  [card(index_set_1of2(members)), card(index_set_2of2(members))]
  ++ [bool2int(member) | member in members];

test sm_check_categories(string: caller, set of int: applicants, set of int: places,
                         array[int, int] of bool: members, array[int, int] of int: numbers) =
  assert(length(members) + length(numbers) = 0
         \/ (index_set_2of2(members) = applicants /\ index_set_1of2(numbers) = places
             /\ index_set_2of2(numbers) = index_set_1of2(members)),
         caller ++ ": the members must be indexed [category, applicant], and the places' numbers"
         ++ " [place, category]",
         assert(forall(number in numbers)(number >= 0),
                caller ++ ": a place's number for a category must be 0 or more"));
