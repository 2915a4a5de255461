% How a market of any kind reaches fzn_contract_market and fzn_contract_measure.
%
% Its choices are a variable for each person who chooses: the partner's column, from 1, or 0 for
% nobody. In a many-to-many market they are a 0 or 1 for each cell of the first table.
%
% The market is one array: its kind, and then its tables, each as its numbers of rows and columns
% followed by its entries. Ids in it count from 1.

include "fzn_contract_market.mzn";
include "stable_matching_partners.mzn";

% The kinds, and the tables of each.
int: sm_two_sided = 0;    % left ranks, right ranks, right capacities
int: sm_many_to_many = 1; % those three, left capacities
int: sm_supervised = 2;   % those three, the supervisors' capacities, each project's supervisor
int: sm_couples = 3;      % those three, rows of two members, their two hospitals and a rank
int: sm_roommates = 4;    % ranks
int: sm_triples = 5;      % each side's ranks
% These begin as a two-sided market does, and may have a row of members for each category.
int: sm_reserves = 6;     % members, the places' reserves, whether those are last and are strict
int: sm_limits = 7;       % members, the places' ceilings, the applicants' sizes
int: sm_closing = 8;      % the places' minimums

function array[int] of int: sm_pack(array[int, int] of int: entries) =
  [card(index_set_1of2(entries)), card(index_set_2of2(entries))] ++ array1d(entries);

function array[int] of int: sm_pack(array[int] of int: row) = [1, length(row)] ++ array1d(row);

% Where a table begins, by its number from 1.
function int: sm_start(array[int] of int: market, int: number) =
  if number = 1 then 2
  else let { int: last = sm_start(market, number - 1) } in last + 2 + market[last] * market[last + 1]
  endif;

function array[int, int] of int: sm_unpack(array[int] of int: market, int: number) =
  let { int: start = sm_start(market, number) } in
  array2d(1..market[start], 1..market[start + 1],
          [market[index] | index in start + 2..sm_start(market, number + 1) - 1]);

function array[int] of var int: sm_choices(array[int] of var opt int: partners,
                                           array[int, int] of int: ranks) ::promise_total =
  [partner - sm_nobody(ranks) | partner in sm_present(partners, ranks)];

predicate sm_stable(array[int] of var int: choices, array[int] of int: market, int: stability,
                    var int: blocking) =
  fzn_contract_market(choices, market, stability, blocking, []);

% As in sm_cost, every assignment has a value, which is at most the one given.
function var int: sm_measure(array[int] of var int: choices, array[int] of int: market,
                             int: measure, int: most) ::promise_total =
  let {
    var 0..most: value;
    constraint fzn_contract_measure(choices, market, measure, value);
  } in value;

test sm_check_table(string: name, array[$$A, $$B] of int: ranks, set of int: rows,
                    set of int: columns, string: layout) =
  assert(index_set_1of2(ranks) = rows /\ index_set_2of2(ranks) = columns,
         name ++ " must be indexed [\(rows), \(columns)]: " ++ layout,
         sm_check_rank_rows(name, ranks, false));
