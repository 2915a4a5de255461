% Stable matchings over partner variables and rank tables, indexed by enums or ids.
%
% ranks[a, b] is the rank that a gives b: lower is better, and 0 means unacceptable. Somebody
% unmatched has the partner <>, or with plain integers the one below the first id (0 for 1..n).

include "fzn_stable_matching.mzn";
include "stable_matching_tables.mzn";

/** The partners describe a stable one-to-one matching. */
predicate stable_marriage(array[$$M] of var $$W: wife, array[$$W] of var $$M: husband,
                          array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  if sm_check_ranks("stable_marriage", index_set(wife), index_set(husband), men_ranks, women_ranks)
  then
    fzn_stable_matching(sm_ranks(wife, men_ranks), sm_ranks(husband, women_ranks),
                        sm_lists(men_ranks), sm_lists(women_ranks))
  endif;

predicate stable_marriage(array[$$M] of var opt $$W: wife, array[$$W] of var opt $$M: husband,
                          array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  if sm_check_ranks("stable_marriage", index_set(wife), index_set(husband), men_ranks, women_ranks)
  then
    fzn_stable_matching(sm_ranks(sm_present(wife, men_ranks), men_ranks),
                        sm_ranks(sm_present(husband, women_ranks), women_ranks),
                        sm_lists(men_ranks), sm_lists(women_ranks))
  endif;

/** Each resident's hospital is that of a stable matching within the capacities. */
predicate stable_allocation(array[$$R] of var $$H: hospital, array[$$R, $$H] of int: resident_ranks,
                            array[$$H, $$R] of int: hospital_ranks, array[$$K] of int: capacities) =
  if sm_check_allocation(index_set(hospital), resident_ranks, hospital_ranks, capacities) then
    sm_allocation(sm_ranks(hospital, resident_ranks), sm_lists(resident_ranks),
                  sm_lists(hospital_ranks), array1d(capacities))
  endif;

predicate stable_allocation(array[$$R] of var opt $$H: hospital,
                            array[$$R, $$H] of int: resident_ranks,
                            array[$$H, $$R] of int: hospital_ranks, array[$$K] of int: capacities) =
  if sm_check_allocation(index_set(hospital), resident_ranks, hospital_ranks, capacities) then
    sm_allocation(sm_ranks(sm_present(hospital, resident_ranks), resident_ranks),
                  sm_lists(resident_ranks), sm_lists(hospital_ranks), array1d(capacities))
  endif;

predicate sm_allocation(array[int] of var int: residents, array[int] of int: pr,
                        array[int] of int: ph, array[int] of int: capacities) =
  let { array[index_set(capacities)] of var 0..length(residents): cutoffs } in
  fzn_hospitals_residents(residents, cutoffs, pr, ph, capacities);

% Where the constraint may be false, free cutoffs could make it so. They must be computed.
predicate sm_allocation_reif(array[int] of var int: residents, array[int] of int: pr,
                             array[int] of int: ph, array[int] of int: capacities, var bool: holds) =
  holds <->
    fzn_hospitals_residents(residents, sm_cutoffs(residents, pr, ph, capacities), pr, ph, capacities);

% The number of zeros in a row of ranks.
function int: sm_refusals(array[int] of int: ranks) =
  if min(ranks) > 0 then 0 else sm_last_zero(sort(ranks), 1, length(ranks)) endif;

function int: sm_last_zero(array[int] of int: sorted, int: low, int: high) =
  let { int: middle = (low + high + 1) div 2 } in
  if low = high then low
  elseif sorted[middle] = 0 then sm_last_zero(sorted, middle, high)
  else sm_last_zero(sorted, low, middle - 1)
  endif;

% The flat table of padded lists that a rank table stands for. Here and below, rows are sorted by
% built-in functions, which are many times quicker than a comprehension.
function array[int] of int: sm_lists(array[int, int] of int: ranks) =
  let {
    array[int] of int: flat = array1d(ranks);
    int: others = card(index_set_2of2(ranks));
    array[int] of int: ids = [id | id in 0..others - 1];
    array[int] of int: padding = [-1 | id in ids];
  } in
  [id
   | row in 1..card(index_set_1of2(ranks)) where others > 0,
     id in
       let {
         array[int] of int: given = array1d(flat[(row - 1) * others + 1..row * others]);
         array[int] of int: padded = sort_by(ids, given) ++ padding;
         int: refused = sm_refusals(given);
       } in padded[refused + 1..refused + others]];

function int: sm_nobody(array[int, int] of int: ranks) =
  if card(index_set_2of2(ranks)) = 0 then 0 else min(index_set_2of2(ranks)) - 1 endif;

% Each partner's position in the person's list: its length for nobody, -1 for an unacceptable one.
function array[int] of var int: sm_ranks(array[int] of var int: partners,
                                         array[int, int] of int: ranks) ::promise_total =
  let {
    array[int] of int: flat = array1d(ranks);
    int: others = card(index_set_2of2(ranks));
    array[int] of int: ids = [id | id in 0..others - 1];
    array[int] of int: positions = [-1 | id in ids] ++ ids;
    set of int: values = sm_nobody(ranks) - 1..sm_nobody(ranks) + others + 1;
    array[int] of var int: partner = array1d(partners);
  } in
  [sm_look_up(
     array1d(values,
       if others = 0 then [-1, 0, -1]
       else
         let {
           array[int] of int: given = array1d(flat[(row - 1) * others + 1..row * others]);
           int: accepted = others - sm_refusals(given);
         } in
         [-1, accepted]
         ++ sort_by(array1d(positions[accepted + 1..accepted + others]), sort_by(ids, given))
         ++ [-1]
       endif),
     partner[row])
   | row in index_set(partner)];

% The partners, with nobody in place of <>.
function array[int] of var int: sm_present(array[int] of var opt int: partners,
                                           array[int, int] of int: ranks) ::promise_total =
  array1d(index_set(partners), [sm_or(partner, sm_nobody(ranks)) | partner in partners]);

% A constraint and its costs must get the same variable. MiniZinc remembers the result of a call on
% single values, but not always of one on arrays, and never that of a conditional.
function var int: sm_or(var opt int: partner, int: nobody) ::promise_total =
  let {
    var int: value = if occurs(partner) then deopt(partner) else nobody endif;
    % This follows, but the conditional alone would leave it to the search.
    constraint nobody in dom(partner) \/ (occurs(partner) <-> value != nobody);
  } in value;

test sm_has_tie(array[int] of int: ranks) =
  card(array2set(ranks) diff {0}) < length(ranks) - sm_refusals(ranks);

% What is wrong with a row of ranks, or "".
function string: sm_rank_fault(array[int] of int: ranks, bool: strict) =
  if min(ranks) < 0 then "has rank \(min(ranks)): ranks start at 1, and 0 means unacceptable"
  elseif not strict \/ not sm_has_tie(ranks) then ""
  else
    let { array[int] of int: given = [rank | rank in ranks where rank != 0] } in
    "has rank \(min(rank in given where count(other in given)(other = rank) > 1)(rank))"
    ++ " more than once: break the tie, or put weakly_ before the predicate's name"
  endif;

test sm_check_rank_rows(string: name, array[$$A, $$B] of int: ranks, bool: strict) =
  let {
    array[int] of int: flat = array1d(ranks);
    array[int] of string: labels = [show(row) | row in index_set_1of2(ranks)];
    int: others = card(index_set_2of2(ranks));
    array[int] of int: complete = [rank | rank in 1..others];
  } in
  forall(row in index_set(labels) where others > 0)(
    let {
      array[int] of int: given = array1d(flat[(row - 1) * others + 1..row * others]);
      string: fault = if sort(given) = complete then "" else sm_rank_fault(given, strict) endif;
    } in
    assert(fault = "", name ++ ", row " ++ labels[row] ++ ", " ++ fault));

test sm_check_ranks(string: caller, set of int: left, set of int: right,
                    array[$$A, $$B] of int: left_ranks, array[$$C, $$D] of int: right_ranks) =
  sm_check_ranks(caller, left, right, left_ranks, right_ranks, true);

test sm_check_ranks(string: caller, set of int: left, set of int: right,
                    array[$$A, $$B] of int: left_ranks, array[$$C, $$D] of int: right_ranks,
                    bool: strict) =
  assert(index_set_1of2(left_ranks) = left /\ index_set_2of2(left_ranks) = right
         /\ index_set_1of2(right_ranks) = right /\ index_set_2of2(right_ranks) = left,
         caller ++ ": the rank tables must be indexed [\(left), \(right)] and [\(right), \(left)]:"
         ++ " a row for each person, a column for each of the other side",
    sm_check_rank_rows(caller ++ ": the first table", left_ranks, strict)
    /\ sm_check_rank_rows(caller ++ ": the second table", right_ranks, strict));

test sm_check_allocation(set of int: residents, array[$$R, $$H] of int: resident_ranks,
                         array[$$H, $$R] of int: hospital_ranks, array[$$K] of int: capacities) =
  let { set of int: hospitals = index_set_1of2(hospital_ranks) } in
  sm_check_ranks("stable_allocation", residents, hospitals, resident_ranks, hospital_ranks)
  /\ sm_check_capacities("stable_allocation", capacities, card(hospitals));
