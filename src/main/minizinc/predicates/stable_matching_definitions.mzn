% Each kind of market in plain constraints, which can be reified. The arguments are as in
% stable_matching_packing.mzn, and already checked.

include "stable_matching_admitting.mzn";
include "stable_matching_levels.mzn";

predicate sm_acceptable(var int: choice, array[int, int] of int: levels, int: person) =
  choice in {0} union {other | other in index_set_2of2(levels) where levels[person, other] > 0};

% Whether two people block who are not matched.
predicate sm_blocks(int: stability, int: level, var int: bar, int: other_level, var int: other_bar) =
  if stability = 1 then level < bar /\ other_level < other_bar
  else
    level <= bar /\ other_level <= other_bar
    /\ (stability = 3 \/ level < bar \/ other_level < other_bar)
  endif;

predicate sm_definition(array[int] of var int: choices, array[int] of int: market, int: stability,
                        var int: blocking) =
  if market[1] = sm_roommates then
    sm_roommates_definition(choices, sm_own_levels(market), stability, blocking)
  elseif market[1] = sm_triples then sm_triples_definition(choices, market, blocking)
  elseif market[1] >= sm_reserves then
    let { array[int, int] of int: own = sm_own_levels(market) } in
    forall(l in index_set(choices))(sm_acceptable(choices[l], own, l))
    /\ sm_admissions_definition(choices, market, blocking)
  else sm_sides_definition(choices, market, stability, blocking)
  endif;

predicate sm_roommates_definition(array[int] of var int: partner, array[int, int] of int: own,
                                  int: stability, var int: blocking) =
  let { array[int] of var int: bar = sm_single_bars(partner, own) } in
  forall(p in index_set(partner))(sm_acceptable(partner[p], own, p))
  /\ forall(p, q in index_set(partner) where p < q /\ own[p, q] > 0)(
       partner[p] = q <-> partner[q] = p)
  /\ blocking = sum(p, q in index_set(partner) where p < q /\ own[p, q] > 0)(
                  partner[p] != q /\ sm_blocks(stability, own[p, q], bar[p], own[q, p], bar[q]));

predicate sm_triples_definition(array[int] of var int: choices, array[int] of int: market,
                                var int: blocking) =
  forall(side in 1..3)(
    let {
      array[int, int] of int: own = sm_levels(market, side);
      array[int] of var int: first = sm_side(choices, market, side);
      array[int] of var int: second = sm_side(choices, market, side mod 3 + 1);
      array[int] of var int: third = sm_side(choices, market, (side + 1) mod 3 + 1);
    } in
    forall(a in index_set(first))(
      sm_acceptable(first[a], own, a)
      /\ forall(b in index_set(second) where own[a, b] > 0)(
           first[a] = b -> array1d(0..length(third), [0] ++ third)[second[b]] = a)))
  /\ let {
       array[int, int] of var bool: first = sm_wanted(choices, market, 1);
       array[int, int] of var bool: second = sm_wanted(choices, market, 2);
       array[int, int] of var bool: third = sm_wanted(choices, market, 3);
     } in
     blocking = sum(a in index_set_1of2(first), b in index_set_1of2(second),
                    c in index_set_1of2(third))(first[a, b] /\ second[b, c] /\ third[c, a]);

% Whether each person of one of three sides would gain by each of the next.
function array[int, int] of var bool: sm_wanted(array[int] of var int: choices,
    array[int] of int: market, int: side) ::promise_total =
  let {
    array[int, int] of int: own = sm_levels(market, side);
    array[int] of var int: bar = sm_single_bars(sm_side(choices, market, side), own);
  } in
  array2d(index_set_1of2(own), index_set_2of2(own),
          [0 < own[p, q] /\ own[p, q] < bar[p] | p in index_set_1of2(own), q in index_set_2of2(own)]);

% The kinds in which the right side has places.
predicate sm_sides_definition(array[int] of var int: choices, array[int] of int: market,
                              int: stability, var int: blocking) =
  let {
    bool: many = market[1] = sm_many_to_many;
    array[int, int] of int: own = sm_own_levels(market);
    array[int, int] of int: theirs = sm_their_levels(market);
    array[int] of int: places = array1d(sm_unpack(market, 3));
    array[int] of int: own_places = if many then array1d(sm_unpack(market, 4)) else [] endif;
    set of int: left = index_set_1of2(own);
    set of int: right = index_set_2of2(own);
    array[int, int] of var bool: held = array2d(left, right,
      [if many then choices[(l - 1) * card(right) + r] = 1
       else theirs[r, l] > 0 /\ choices[l] = r endif
       | l in left, r in right]);
    array[int] of var int: own_bar =
      if many then
        [sm_bar([held[l, r] | r in right], [own[l, r] | r in right], own_places[l]) | l in left]
      else sm_single_bars(choices, own) endif;
    array[int] of var int: their_bar =
      [sm_bar([held[l, r] | l in left], [theirs[r, l] | l in left], places[r]) | r in right];
    % The pairs that block as far as the two themselves can tell.
    array[int, int] of var bool: willing = array2d(left, right,
      [if own[l, r] = 0 then false
       else not held[l, r] /\ sm_blocks(stability, own[l, r], own_bar[l], theirs[r, l], their_bar[r])
       endif
       | l in left, r in right]);
  } in
  forall(r in right)(sum(l in left)(held[l, r]) <= places[r])
  /\ if many then
       forall(l in left)(sum(r in right)(held[l, r]) <= own_places[l]
                         /\ forall(r in right where own[l, r] = 0)(not held[l, r]))
     else
       let {
         set of int: members =
           if market[1] = sm_couples then sm_members(sm_unpack(market, 4)) else {} endif
       } in forall(l in left diff members)(sm_acceptable(choices[l], own, l))
     endif
  /\ if market[1] = sm_supervised then sm_supervisors_definition(market, held, willing, blocking)
     elseif market[1] = sm_couples then
       sm_couples_definition(choices, market, their_bar, blocking - sum(willing))
     else blocking = sum(willing)
     endif;

% A supervisor who is full takes a better student, and lets one of their own change projects.
predicate sm_supervisors_definition(array[int] of int: market, array[int, int] of var bool: held,
                                    array[int, int] of var bool: willing, var int: blocking) =
  let {
    array[int, int] of int: levels = sm_levels(market, 2);
    array[int] of int: places = array1d(sm_unpack(market, 4));
    array[int] of int: supervisor = array1d(sm_unpack(market, 5));
    set of int: students = index_set_1of2(held);
    array[int, int] of var bool: under = array2d(index_set(places), students,
      [exists(p in index_set(supervisor) where supervisor[p] = s)(held[student, p])
       | s in index_set(places), student in students]);
    array[int] of var int: bar =
      [sm_bar([under[s, student] | student in students], [levels[s, student] | student in students],
              places[s])
       | s in index_set(places)];
  } in
  forall(s in index_set(places))(sum(student in students)(under[s, student]) <= places[s])
  /\ blocking = sum(student in students, p in index_set(supervisor), s = supervisor[p])(
                  willing[student, p] /\ (under[s, student] \/ levels[s, student] < bar[s]));

% Each couple has one of its joint choices or nothing, and so many of the others block.
predicate sm_couples_definition(array[int] of var int: hospital, array[int] of int: market,
                                array[int] of var int: bar, var int: blocking) =
  let {
    array[int, int] of int: theirs = sm_levels(market, 2);
    array[int] of int: places = array1d(sm_unpack(market, 3));
    array[int, int] of int: joint = sm_unpack(market, 4);
    array[int] of int: level = sm_joint_levels(joint, theirs);
    set of int: open = {j | j in index_set(level) where level[j] > 0};
  } in
  forall(member in sm_members(joint))(
    let {
      set of int: own = {j | j in index_set(level), k in 1..2 where joint[j, k] = member}
    } in
    hospital[member] = 0 \/ exists(j in own intersect open)(sm_has_joint(hospital, joint, j)))
  /\ blocking = sum(j in open)(
       forall(other in open where joint[other, 1] = joint[j, 1] /\ level[other] <= level[j])(
         not sm_has_joint(hospital, joint, other))
       /\ if joint[j, 3] = joint[j, 4] then
            sm_takes_both(hospital, joint[j, 1], joint[j, 2], joint[j, 3], theirs, places)
          else
            forall(k in 1..2, member = joint[j, k], h = joint[j, 2 + k] where h > 0)(
              hospital[member] = h \/ theirs[h, member] < bar[h])
          endif);

% A hospital takes a couple if, among its other residents, at most all its places but two go to
% people as good as the better member who moves, and all but one to people as good as the worse.
predicate sm_takes_both(array[int] of var int: hospital, int: first, int: second, int: h,
                        array[int, int] of int: theirs, array[int] of int: places) =
  let {
    array[int] of int: members = [first, second];
    array[int] of var int: ahead =
      [sum(other in index_set(hospital) diff {first, second}
           where theirs[h, other] in 1..theirs[h, member])(hospital[other] = h)
       | member in members];
  } in
  exists(k in 1..2)(hospital[members[k]] != h /\ ahead[k] <= places[h] - 2)
  /\ forall(k in 1..2)(hospital[members[k]] = h \/ ahead[k] <= places[h] - 1);
