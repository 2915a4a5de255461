% A market of any kind and its measures in plain constraints, for any solver.

include "fzn_stable_matching.mzn";
include "stable_matching_definitions.mzn";

predicate fzn_contract_market(array[int] of var int: choices, array[int] of int: market,
                              int: stability, var int: blocking, array[int] of var int: positions) =
  sm_definition(choices, market, stability, blocking);

predicate fzn_contract_measure(array[int] of var int: choices, array[int] of int: market,
                               int: measure, var int: value) =
  value =
    if market[1] = sm_roommates then
      sm_total(measure, sm_chosen(choices, sm_own_levels(market), 0), [])
    elseif market[1] = sm_triples then
      sm_total(measure,
               [price
                | side in 1..3,
                  price in sm_chosen(sm_side(choices, market, side), sm_levels(market, side), 0)],
               [])
    else sm_total(measure, sm_paid(choices, market, true), sm_paid(choices, market, false))
    endif;

% What the left side pays, or the right, for each pair that there may be.
function array[int] of var int: sm_paid(array[int] of var int: choices, array[int] of int: market,
                                        bool: by_left) =
  let {
    array[int, int] of int: own = sm_own_levels(market);
    array[int, int] of int: theirs = sm_their_levels(market);
    array[int] of int: prices =
      [if by_left \/ own[l, r] = 0 then own[l, r] else theirs[r, l] endif
       | l in index_set_1of2(own), r in index_set_2of2(own)];
  } in
  if market[1] = sm_many_to_many then [prices[cell] * choices[cell] | cell in index_set(prices)]
  else sm_chosen(choices, array2d(index_set_1of2(own), index_set_2of2(own), prices), 0)
  endif
  ++ if market[1] != sm_couples then []
     else
       let {
         array[int, int] of int: joint = sm_unpack(market, 4);
         array[int] of int: level = sm_joint_levels(joint, theirs);
       } in
       [if by_left then level[j] else theirs[joint[j, 2 + k], joint[j, k]] endif
        * sm_has_joint(choices, joint, j)
        | j in index_set(level), k in 1..2 where level[j] > 0 /\ joint[j, 2 + k] > 0]
     endif;
