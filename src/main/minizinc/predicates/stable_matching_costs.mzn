% The size and the costs of a matching, with or without capacities. A first choice costs 1, a second
% 2, and being unmatched nothing; a tie is one rank. The left side's variables say it all.
%
% X_cost takes the variables and lists of stable_matching or hospitals_residents, and
% partner_X_cost the variables and rank tables of stable_marriage or stable_allocation.

include "fzn_stable_matching.mzn";
include "stable_matching_partners.mzn";
include "stable_matching_tables.mzn";
include "stable_matching_ties.mzn";

/** The number of pairs. */
function var int: matching_size(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("matching_size", 0, array1d(men), pm, pw);
function var int: partner_matching_size(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_matching_size", 0, wife, men_ranks, women_ranks);
function var int: partner_matching_size(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_matching_size", 0, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The left side's total cost. */
function var int: left_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("left_cost", 1, array1d(men), pm, pw);
function var int: partner_left_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_left_cost", 1, wife, men_ranks, women_ranks);
function var int: partner_left_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_left_cost", 1, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The right side's total cost. */
function var int: right_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("right_cost", 2, array1d(men), pm, pw);
function var int: partner_right_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_right_cost", 2, wife, men_ranks, women_ranks);
function var int: partner_right_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_right_cost", 2, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The sum of the two totals. */
function var int: egalitarian_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("egalitarian_cost", 3, array1d(men), pm, pw);
function var int: partner_egalitarian_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_egalitarian_cost", 3, wife, men_ranks, women_ranks);
function var int: partner_egalitarian_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_egalitarian_cost", 3, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The worst rank that anybody has of a partner. */
function var int: regret_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("regret_cost", 4, array1d(men), pm, pw);
function var int: partner_regret_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_regret_cost", 4, wife, men_ranks, women_ranks);
function var int: partner_regret_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_regret_cost", 4, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The distance between the two totals. */
function var int: sex_equal_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("sex_equal_cost", 5, array1d(men), pm, pw);
function var int: partner_sex_equal_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_sex_equal_cost", 5, wife, men_ranks, women_ranks);
function var int: partner_sex_equal_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_sex_equal_cost", 5, sm_present(wife, men_ranks), men_ranks, women_ranks);

/** The larger of the two totals. */
function var int: balanced_cost(array[$$M] of var int: men,
    array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  sm_list_cost("balanced_cost", 6, array1d(men), pm, pw);
function var int: partner_balanced_cost(array[$$M] of var $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_balanced_cost", 6, wife, men_ranks, women_ranks);
function var int: partner_balanced_cost(array[$$M] of var opt $$W: wife,
    array[$$M, $$W] of int: men_ranks, array[$$W, $$M] of int: women_ranks) =
  sm_rank_cost("partner_balanced_cost", 6, sm_present(wife, men_ranks), men_ranks, women_ranks);

function var int: sm_list_cost(string: caller, int: objective, array[int] of var int: men,
                               array[$$P, $$C] of int: pm, array[$$Q, $$D] of int: pw) =
  let { int: women = card(index_set_1of2(pw)) } in
  if sm_check_lists(caller, pm, pw, length(men), women) then
    sm_cost(objective, men, array1d(pm), array1d(pw), [], [], women)
  else 0 endif;

function var int: sm_rank_cost(string: caller, int: objective, array[int] of var int: wife,
                               array[$$M, $$W] of int: men_ranks,
                               array[$$W, $$M] of int: women_ranks) =
  let { set of int: women = index_set_1of2(women_ranks) } in
  if sm_check_ranks(caller, index_set(wife), women, men_ranks, women_ranks, false) then
    sm_cost(objective, sm_ranks(wife, men_ranks), sm_lists(men_ranks), sm_lists(women_ranks),
            sm_ties(men_ranks), sm_ties(women_ranks), card(women))
  else 0 endif;

% Every assignment has a cost, because a value that names no acceptable partner costs nothing.
function var int: sm_cost(int: objective, array[int] of var int: men, array[int] of int: pm,
                          array[int] of int: pw, array[int] of int: tm, array[int] of int: tw,
                          int: women) ::promise_total =
  let {
    var 0..length(pm) + length(men) * sm_width(pw, women): cost;
    constraint fzn_matching_measure(men, pm, pw, tm, tw, women, objective, cost);
  } in cost;
