% Checks and conversions of tables. A flat table is a two-dimensional one after array1d.

include "fzn_stable_matching.mzn";

function int: sm_width(array[int] of int: flat, int: rows) =
  if rows = 0 then 0 else length(flat) div rows endif;

% A row of a flat table, by its number from 1. It must not be a slice: MiniZinc 2.6 copies the whole
% table whenever a function returns one.
function array[int] of int: sm_row(array[int] of int: flat, int: rows, int: row) =
  let { int: width = sm_width(flat, rows) } in
  [flat[index] | index in (row - 1) * width + 1..row * width];

% The length of each row's list.
function array[int] of int: sm_lengths(array[int] of int: flat, int: rows) =
  [card(array2set(sm_row(flat, rows, row)) diff {-1}) | row in 1..rows];

% For each row and each of the other side's people, from 0: the position in the list, or -1.
function array[int, int] of int: sm_positions(array[int] of int: flat, int: rows, int: others) =
  array2d(1..rows, 0..others - 1,
    [position
     | row in 1..rows,
       position in
         let {
           array[int] of int: choices = [id | id in sm_row(flat, rows, row) where id >= 0];
           array[int] of int: missing = [id | id in (0..others - 1) diff array2set(choices)];
         } in sort_by([p - 1 | p in index_set(choices)] ++ [-1 | id in missing], choices ++ missing)]);

% For each row and position: what it costs, a tie being one rank.
function array[int, int] of int: sm_prices(array[int] of int: ties, int: rows, int: width) =
  array2d(1..rows, 0..width - 1,
    if length(ties) = 0 then [p | row in 1..rows, p in 1..width]
    else
      [price
       | row in 1..rows,
         price in
           let {
             array[int] of int: ranks = sm_row(ties, rows, row);
             set of int: used = array2set(ranks);
           } in [card(used intersect 1..rank) | rank in ranks]]
    endif);

% What is wrong with a padded list, or "".
function string: sm_list_fault(array[int] of int: choices, int: others) =
  let { set of int: ids = array2set(choices) diff {-1} } in
  if not (ids subset 0..others - 1) then
    "names \(min(ids diff 0..others - 1)), but "
    ++ if others = 0 then "the other side is empty"
       else "the other side's ids are 0..\(others - 1), with -1 for padding" endif
    ++ if ids subset 1..others then "; the list looks 1-based: subtract 1 from every id"
       else "" endif
  elseif card(ids) = length(choices) then ""
  elseif max(choices[card(ids) + 1..length(choices)]) = -1 then ""
  elseif count(id in choices)(id >= 0) > card(ids) then
    "names \(min(id in ids where count(other in choices)(other = id) > 1)(id)) more than once"
  else "has -1 before the end of its list: pad on the right only"
  endif;

test sm_check_side(string: name, array[$$P, $$C] of int: table, int: people, int: others) =
  let {
    array[int] of int: flat = array1d(table);
    array[int] of string: labels = [show(row) | row in index_set_1of2(table)];
    int: width = card(index_set_2of2(table));
    array[int] of int: everybody = [id | id in 0..others - 1];
  } in
  assert(length(labels) = people \/ length(labels) = 0,
         name ++ " has \(length(labels)) rows for \(people) people: give one row for each",
    forall(row in index_set(labels) where width > 0 /\ not sm_solver_checks(length(flat)))(
      let {
        set of int: range = (row - 1) * width + 1..row * width;
        % The built-in sort passes a complete list many times sooner than any comprehension.
        string: fault =
          if width = others /\ sort(flat[range]) = everybody then ""
          else sm_list_fault(array1d(flat[range]), others)
          endif;
      } in
      assert(fault = "", name ++ ", row " ++ labels[row] ++ ", " ++ fault)));

test sm_check_lists(string: caller, array[$$P, $$C] of int: left, array[$$Q, $$D] of int: right,
                    int: left_count, int: right_count) =
  sm_check_side(caller ++ ": the first table", left, left_count, right_count)
  /\ sm_check_side(caller ++ ": the second table", right, right_count, left_count);

test sm_check_capacities(string: caller, array[$$K] of int: capacities, int: hospitals) =
  sm_check_capacities(caller, capacities, hospitals, "hospitals");

test sm_check_capacities(string: caller, array[$$K] of int: capacities, int: count, string: owners) =
  assert(length(capacities) = count,
         caller ++ ": there are \(length(capacities)) capacities for \(count) " ++ owners,
    forall(h in index_set(capacities))(
      assert(capacities[h] >= 0,
             caller ++ ": the capacity of \(h) is \(capacities[h]): use 0 or more")));

% The hospitals' cutoffs, as a function of the residents' values.
function array[int] of var int: sm_cutoffs(array[int] of var int: residents,
                                           array[int] of int: pr, array[int] of int: ph,
                                           array[int] of int: capacities) ::promise_total =
  let {
    int: count = length(capacities);
    array[int, int] of int: position = sm_positions(pr, length(residents), count);
    array[int] of int: lengths = sm_lengths(ph, count);
  } in
  [let {
     array[int] of int: choices = sm_row(ph, count, h);
     array[int] of var bool: taken =
       [position[choices[p] + 1, h - 1] >= 0 /\ residents[choices[p] + 1] = position[choices[p] + 1, h - 1]
        | p in 1..lengths[h]];
   } in
   if capacities[h] = 0 \/ capacities[h] > lengths[h] then lengths[h]
   else
     max([lengths[h] * (sum(taken) != capacities[h])] ++ [(p - 1) * taken[p] | p in 1..lengths[h]])
   endif
   | h in 1..count];

% The entry at an index, or beyond either end the entry at that end.
function var int: sm_look_up(array[int] of int: table, var int: index) ::promise_total =
  let { set of int: range = index_set(table) } in
  if has_bounds(index) /\ dom(index) subset range then table[index]
  else table[min(max(index, min(range)), max(range))]
  endif;
