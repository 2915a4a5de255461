% What the definitions and the plain costs read from a packed market.
%
% A level is a rank in a row without gaps, and so is also a cost. A person's bar is the level of
% their worst partner when they are full, and beyond every level while they have a free place. They
% gain by somebody whose level is below it.

include "stable_matching_packing.mzn";
include "stable_matching_tables.mzn";

function array[int, int] of int: sm_levels(array[int] of int: market, int: number) =
  let {
    array[int, int] of int: ranks = sm_unpack(market, number);
    set of int: rows = index_set_1of2(ranks);
    set of int: columns = index_set_2of2(ranks);
  } in array2d(rows, columns, array1d(sm_prices(array1d(ranks), card(rows), card(columns))));

% The levels that the chosen give those who choose. A project has its supervisor's.
function array[int, int] of int: sm_their_levels(array[int] of int: market) =
  let { array[int, int] of int: levels = sm_levels(market, 2 - (market[1] = sm_roommates)) } in
  if market[1] != sm_supervised then levels
  else
    let { array[int] of int: supervisor = array1d(sm_unpack(market, 5)) } in
    array2d(index_set(supervisor), index_set_2of2(levels),
            [levels[s, student] | s in supervisor, student in index_set_2of2(levels)])
  endif;

% The first table's levels, with 0 for whoever does not accept in return.
function array[int, int] of int: sm_own_levels(array[int] of int: market) =
  let {
    array[int, int] of int: own = sm_levels(market, 1);
    array[int, int] of int: theirs = sm_their_levels(market);
  } in
  array2d(index_set_1of2(own), index_set_2of2(own),
          [own[l, r] * (theirs[r, l] > 0) | l in index_set_1of2(own), r in index_set_2of2(own)]);

% The level of each joint choice in its couple's list, or 0 if a hospital does not accept it.
function array[int] of int: sm_joint_levels(array[int, int] of int: joint,
                                            array[int, int] of int: theirs) =
  let { set of int: rows = index_set_1of2(joint) } in
  [card({joint[other, 5] | other in rows
         where joint[other, 1] = joint[j, 1] /\ joint[other, 5] <= joint[j, 5]})
   * forall(k in 1..2 where joint[j, 2 + k] > 0)(theirs[joint[j, 2 + k], joint[j, k]] > 0)
   | j in rows];

function set of int: sm_members(array[int, int] of int: joint) =
  {joint[j, k] | j in index_set_1of2(joint), k in 1..2};

predicate sm_has_joint(array[int] of var int: hospital, array[int, int] of int: joint, int: j) =
  hospital[joint[j, 1]] = joint[j, 3] /\ hospital[joint[j, 2]] = joint[j, 4];

% The choices of one of three sides.
function array[int] of var int: sm_side(array[int] of var int: choices, array[int] of int: market,
                                        int: side) ::promise_total =
  let { int: before = sum(earlier in 1..side - 1)(market[sm_start(market, earlier)]) } in
  [choices[before + person] | person in 1..market[sm_start(market, side)]];

% For each row, the level of its choice, or the one given if the choice is no column.
function array[int] of var int: sm_chosen(array[int] of var int: choices,
                                          array[int, int] of int: levels, int: none) ::promise_total =
  let { set of int: columns = index_set_2of2(levels) } in
  [sm_look_up(array1d(0..card(columns) + 1, [none] ++ [levels[p, c] | c in columns] ++ [none]),
              choices[p])
   | p in index_set_1of2(levels)];

function array[int] of var int: sm_single_bars(array[int] of var int: choices,
                                               array[int, int] of int: levels) ::promise_total =
  sm_chosen(choices, levels, card(index_set_2of2(levels)) + 1);

function var int: sm_bar(array[int] of var bool: held, array[int] of int: levels,
                         int: places) ::promise_total =
  max([(length(levels) + 1) * (sum(held) < places)]
      ++ [levels[other] * held[other] | other in index_set(levels)]);
