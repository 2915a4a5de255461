% One group whose people pair up.

include "stable_matching_packing.mzn";

/** The partners pair up, and no two people, or \a blocking pairs, would both rather be together. */
predicate stable_roommates(array[$$P] of var opt $$P: partner, array[$$P, $$P] of int: ranks) =
  stable_roommates(partner, ranks, 0);
predicate stable_roommates(array[$$P] of var opt $$P: partner, array[$$P, $$P] of int: ranks,
    var int: blocking) =
  sm_stable(sm_choices(partner, ranks),
            sm_roommates_market("stable_roommates", index_set(partner), ranks), 1, blocking);

/** As stable_roommates, and strongly stable. */
predicate strongly_stable_roommates(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks) =
  strongly_stable_roommates(partner, ranks, 0);
predicate strongly_stable_roommates(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks, var int: blocking) =
  sm_stable(sm_choices(partner, ranks),
            sm_roommates_market("strongly_stable_roommates", index_set(partner), ranks), 2,
            blocking);

/** As stable_roommates, and super-stable. */
predicate super_stable_roommates(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks) =
  super_stable_roommates(partner, ranks, 0);
predicate super_stable_roommates(array[$$P] of var opt $$P: partner, array[$$P, $$P] of int: ranks,
    var int: blocking) =
  sm_stable(sm_choices(partner, ranks),
            sm_roommates_market("super_stable_roommates", index_set(partner), ranks), 3, blocking);

function var int: partner_matching_size(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks) =
  sm_roommates_measure("partner_matching_size", 0, partner, ranks);

function var int: partner_egalitarian_cost(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks) =
  sm_roommates_measure("partner_egalitarian_cost", 3, partner, ranks);

function var int: partner_regret_cost(array[$$P] of var opt $$P: partner,
    array[$$P, $$P] of int: ranks) =
  sm_roommates_measure("partner_regret_cost", 4, partner, ranks);

function var int: sm_roommates_measure(string: caller, int: measure,
    array[$$P] of var opt $$P: partner, array[$$P, $$P] of int: ranks) =
  sm_measure(sm_choices(partner, ranks),
    sm_roommates_market(caller, index_set(partner), ranks),
    measure, length(ranks));

function array[int] of int: sm_roommates_market(string: caller, set of int: people,
                                                array[$$P, $$P] of int: ranks) =
  if sm_check_table(caller ++ ": the table", ranks, people, people,
                    "a row and a column for each person")
     /\ forall(person in index_set_1of2(ranks))(
          assert(ranks[person, person] = 0,
                 caller ++ ": the table, row \(person), ranks that same person: put 0 there"))
  then [sm_roommates] ++ sm_pack(ranks)
  else [] endif;
