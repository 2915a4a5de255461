% Three sides in a cycle: each ranks the next, and the third the first.

include "stable_matching_packing.mzn";

/** The partners form triples, and in no other, or in \a blocking others, would all three gain. */
predicate stable_triples(array[$$A] of var opt $$B: second_of, array[$$B] of var opt $$C: third_of,
    array[$$C] of var opt $$A: first_of, array[$$A, $$B] of int: first_ranks,
    array[$$B, $$C] of int: second_ranks, array[$$C, $$A] of int: third_ranks) =
  stable_triples(second_of, third_of, first_of, first_ranks, second_ranks, third_ranks, 0);
predicate stable_triples(array[$$A] of var opt $$B: second_of, array[$$B] of var opt $$C: third_of,
    array[$$C] of var opt $$A: first_of, array[$$A, $$B] of int: first_ranks,
    array[$$B, $$C] of int: second_ranks, array[$$C, $$A] of int: third_ranks, var int: blocking) =
  sm_stable(sm_choices(second_of, first_ranks) ++ sm_choices(third_of, second_ranks)
            ++ sm_choices(first_of, third_ranks),
    sm_triples_market("stable_triples", index_set(second_of), index_set(third_of),
                      index_set(first_of), first_ranks, second_ranks, third_ranks),
    1, blocking);

function var int: partner_matching_size(array[$$A] of var opt $$B: second_of,
    array[$$B] of var opt $$C: third_of, array[$$C] of var opt $$A: first_of,
    array[$$A, $$B] of int: first_ranks, array[$$B, $$C] of int: second_ranks,
    array[$$C, $$A] of int: third_ranks) =
  sm_triples_measure("partner_matching_size", 0, second_of, third_of, first_of, first_ranks,
                     second_ranks, third_ranks);

function var int: partner_egalitarian_cost(array[$$A] of var opt $$B: second_of,
    array[$$B] of var opt $$C: third_of, array[$$C] of var opt $$A: first_of,
    array[$$A, $$B] of int: first_ranks, array[$$B, $$C] of int: second_ranks,
    array[$$C, $$A] of int: third_ranks) =
  sm_triples_measure("partner_egalitarian_cost", 3, second_of, third_of, first_of, first_ranks,
                     second_ranks, third_ranks);

function var int: partner_regret_cost(array[$$A] of var opt $$B: second_of,
    array[$$B] of var opt $$C: third_of, array[$$C] of var opt $$A: first_of,
    array[$$A, $$B] of int: first_ranks, array[$$B, $$C] of int: second_ranks,
    array[$$C, $$A] of int: third_ranks) =
  sm_triples_measure("partner_regret_cost", 4, second_of, third_of, first_of, first_ranks,
                     second_ranks, third_ranks);

function var int: sm_triples_measure(string: caller, int: measure,
    array[$$A] of var opt $$B: second_of, array[$$B] of var opt $$C: third_of,
    array[$$C] of var opt $$A: first_of, array[$$A, $$B] of int: first_ranks,
    array[$$B, $$C] of int: second_ranks, array[$$C, $$A] of int: third_ranks) =
  sm_measure(sm_choices(second_of, first_ranks) ++ sm_choices(third_of, second_ranks)
             ++ sm_choices(first_of, third_ranks),
    sm_triples_market(caller, index_set(second_of), index_set(third_of), index_set(first_of),
                      first_ranks, second_ranks, third_ranks),
    measure, length(first_ranks) + length(second_ranks) + length(third_ranks));

function array[int] of int: sm_triples_market(string: caller,
    set of int: first, set of int: second, set of int: third, array[$$A, $$B] of int: first_ranks,
    array[$$B, $$C] of int: second_ranks, array[$$C, $$A] of int: third_ranks) =
  let { string: layout = "a row for each person, a column for each of the next side" } in
  if sm_check_table(caller ++ ": the first table", first_ranks, first, second, layout)
     /\ sm_check_table(caller ++ ": the second table", second_ranks, second, third, layout)
     /\ sm_check_table(caller ++ ": the third table", third_ranks, third, first, layout)
  then [sm_triples] ++ sm_pack(first_ranks) ++ sm_pack(second_ranks) ++ sm_pack(third_ranks)
  else [] endif;
