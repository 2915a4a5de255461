% Stable matchings. Names that begin with sm_ or fzn_ are internal.

include "fzn_stable_matching.mzn";
include "stable_matching_admissions.mzn";
include "stable_matching_blocking.mzn";
include "stable_matching_costs.mzn";
include "stable_matching_couples.mzn";
include "stable_matching_many_to_many.mzn";
include "stable_matching_partners.mzn";
include "stable_matching_roommates.mzn";
include "stable_matching_supervised.mzn";
include "stable_matching_tables.mzn";
include "stable_matching_ties.mzn";
include "stable_matching_triples.mzn";

/** Propagate with the OpenCL kernels. */
annotation gpu;
/** Propagate in plain Java. */
annotation serial;
/** The same as serial, in the words of the solver of Travasci, Tardivo and Formisano. */
annotation uniud;
/** Prune what the left side's proposals rule out. */
annotation mgs_lists;
/** Prune what both sides' proposals rule out. */
annotation gs_lists;

/**
  The variables describe a stable one-to-one matching.

  Each row of \a pm and \a pw is a person's list, best first, padded with -1. It names people of the
  other side by their place in their array, from 0. A person's value is the position of the partner
  in that person's own list, from 0, and the list's length means unmatched.
*/
predicate stable_matching(array[$$M] of var int: men, array[$$W] of var int: women,
                          array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  if sm_check_lists("stable_matching", pm, pw, length(men), length(women)) then
    fzn_stable_matching(array1d(men), array1d(women), array1d(pm), array1d(pw))
  endif;

/**
  The variables describe a stable matching in which each hospital has a number of places.

  The tables and the residents' values are as in stable_matching. A hospital's value is its cutoff:
  when it is full, the position in its list of the worst resident that it has; when it has a free
  place, or no place at all, the list's length.
*/
predicate hospitals_residents(array[$$R] of var int: residents, array[$$H] of var int: hospitals,
                              array[$$P, $$C] of int: pr, array[$$Q, $$D] of int: ph,
                              array[$$K] of int: capacities) =
  if sm_check_lists("hospitals_residents", pr, ph, length(residents), length(hospitals))
     /\ sm_check_capacities("hospitals_residents", capacities, length(hospitals)) then
    fzn_hospitals_residents(array1d(residents), array1d(hospitals), array1d(pr), array1d(ph),
                            array1d(capacities))
  endif;
