% Two sides with places on both. Two people are matched at most once.

include "stable_matching_packing.mzn";

/** The pairs keep within both sides' capacities, and no other, or \a blocking others, block. */
predicate stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  stable_many_to_many(matched, left_ranks, right_ranks, left_capacities, right_capacities, 0);
predicate stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities, var int: blocking) =
  sm_stable(array1d(matched),
    sm_many_to_many_market("stable_many_to_many", index_set_1of2(matched), index_set_2of2(matched),
                           left_ranks, right_ranks, left_capacities, right_capacities),
    1, blocking);

/** As stable_many_to_many, and strongly stable. */
predicate strongly_stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  strongly_stable_many_to_many(matched, left_ranks, right_ranks, left_capacities, right_capacities,
    0);
predicate strongly_stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities, var int: blocking) =
  sm_stable(array1d(matched),
    sm_many_to_many_market("strongly_stable_many_to_many", index_set_1of2(matched),
                           index_set_2of2(matched), left_ranks, right_ranks, left_capacities,
                           right_capacities),
    2, blocking);

/** As stable_many_to_many, and super-stable. */
predicate super_stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  super_stable_many_to_many(matched, left_ranks, right_ranks, left_capacities, right_capacities, 0);
predicate super_stable_many_to_many(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities, var int: blocking) =
  sm_stable(array1d(matched),
    sm_many_to_many_market("super_stable_many_to_many", index_set_1of2(matched),
                           index_set_2of2(matched), left_ranks, right_ranks, left_capacities,
                           right_capacities),
    3, blocking);

function var int: partner_matching_size(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_matching_size", 0, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: partner_left_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_left_cost", 1, matched, left_ranks, right_ranks, left_capacities,
                          right_capacities);

function var int: partner_right_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_right_cost", 2, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: partner_egalitarian_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_egalitarian_cost", 3, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: partner_regret_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_regret_cost", 4, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: partner_sex_equal_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_sex_equal_cost", 5, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: partner_balanced_cost(array[$$L, $$R] of var bool: matched,
    array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  sm_many_to_many_measure("partner_balanced_cost", 6, matched, left_ranks, right_ranks,
                          left_capacities, right_capacities);

function var int: sm_many_to_many_measure(string: caller, int: measure,
    array[$$L, $$R] of var bool: matched, array[$$L, $$R] of int: left_ranks,
    array[$$R, $$L] of int: right_ranks, array[$$L] of int: left_capacities,
    array[$$R] of int: right_capacities) =
  sm_measure(array1d(matched),
    sm_many_to_many_market(caller, index_set_1of2(matched), index_set_2of2(matched), left_ranks,
                           right_ranks, left_capacities, right_capacities),
    measure, min(sum(left_ranks) + sum(right_ranks),
                 length(matched) * (length(left_capacities) + length(right_capacities))));

function array[int] of int: sm_many_to_many_market(string: caller, set of int: left,
    set of int: right, array[$$L, $$R] of int: left_ranks, array[$$R, $$L] of int: right_ranks,
    array[$$L] of int: left_capacities, array[$$R] of int: right_capacities) =
  if sm_check_ranks(caller, left, right, left_ranks, right_ranks, false)
     /\ sm_check_capacities(caller, left_capacities, card(left), "people on the left")
     /\ sm_check_capacities(caller, right_capacities, card(right), "people on the right")
  then
    [sm_many_to_many] ++ sm_pack(left_ranks) ++ sm_pack(right_ranks) ++ sm_pack(right_capacities)
    ++ sm_pack(left_capacities)
  else [] endif;
