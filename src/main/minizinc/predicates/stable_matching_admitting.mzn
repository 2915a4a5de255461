% Reserves, ceilings, teams and closing in plain constraints, place by place. A place's applicants
% are those with whom it is acceptable both ways, and a suitor is one who would rather be there.

include "stable_matching_levels.mzn";

predicate sm_admissions_definition(array[int] of var int: choices, array[int] of int: market,
                                   var int: blocking) =
  let {
    array[int, int] of int: own = sm_own_levels(market);
    array[int, int] of int: theirs = sm_their_levels(market);
    array[int] of int: places = array1d(sm_unpack(market, 3));
    array[int, int] of int: members = sm_unpack(market, 4);
    array[int, int] of int: numbers = sm_unpack(market, 5 - (market[1] = sm_closing));
    array[int] of int: last = array1d(sm_unpack(market, 6 - 2 * (market[1] = sm_closing)));
    array[int] of var int: bar = sm_single_bars(choices, own);
    % For each place, whether it may hold what it does, and then how many block there.
    array[int] of var int: verdicts =
      [verdict
       | r in index_set(places),
         verdict in
           let {
             array[int] of int: ids = [l | l in index_set(choices) where own[l, r] > 0];
             array[int] of var bool: held = [choices[l] = r | l in ids];
             array[int] of var bool: suitor = [own[l, r] < bar[l] | l in ids];
             array[int] of int: level = [theirs[r, l] | l in ids];
             set of int: categories = index_set_1of2(members);
           } in
           if market[1] = sm_closing then sm_closing_verdict(held, suitor, level, places[r], last[r])
           else
             let {
               array[int] of set of int: counted =
                 [{i | i in index_set(ids) where members[c, ids[i]] = 1} | c in categories];
               array[int] of int: seats = [numbers[r, c] | c in categories];
               array[int] of int: open = [places[r] - sum(seats)];
               array[int] of var bool: taken =
                 if market[1] = sm_limits then
                   sm_fits(held, level, [last[l] | l in ids], counted ++ [index_set(ids)],
                           seats ++ [places[r]])
                 else
                   sm_step(held,
                           sm_takes(held, level,
                                    if last[1] = 1 then [index_set(ids)] ++ counted
                                    else counted ++ [index_set(ids)] endif,
                                    if last[1] = 1 then open ++ seats else seats ++ open endif,
                                    length(seats) + 1),
                           level, index_set(ids), places[r] * (1 - last[2]), true)
                 endif;
             } in
             [bool2int(forall(i in index_set(ids))(held[i] -> taken[i])),
              sum(i in index_set(ids))(suitor[i] /\ taken[i])]
           endif];
  } in
  forall(r in index_set(places))(verdicts[2 * r - 1] = 1)
  /\ blocking = sum(r in index_set(places))(verdicts[2 * r]);

% Whether each applicant fits, in every limit that counts them, beside the others who rank as high.
function array[int] of var bool: sm_fits(array[int] of var bool: held, array[int] of int: level,
    array[int] of int: size, array[int] of set of int: counted,
    array[int] of int: limits) ::promise_total =
  [forall(limit in index_set(limits) where i in counted[limit])(
     sum(k in counted[limit] where k != i /\ level[k] <= level[i])(size[k] * held[k]) + size[i]
     <= limits[limit])
   | i in index_set(held)];

% Whether a place would choose each applicant in its first so many steps.
function array[int] of var bool: sm_takes(array[int] of var bool: held, array[int] of int: level,
    array[int] of set of int: eligible, array[int] of int: seats, int: steps) ::promise_total =
  if steps = 0 then [false | i in index_set(held)]
  else sm_step(held, sm_takes(held, level, eligible, seats, steps - 1), level, eligible[steps],
               seats[steps], false)
  endif;

% One more step, which takes the best who are left. Its seats may be counted with all before it.
function array[int] of var bool: sm_step(array[int] of var bool: held, array[int] of var bool: before,
    array[int] of int: level, set of int: eligible, int: seats, bool: in_all) ::promise_total =
  [before[i]
   \/ (i in eligible
       /\ sum(k in eligible where k != i)(
            held[k] /\ if level[k] < level[i] then in_all \/ not before[k] else in_all /\ before[k] endif)
          < seats)
   | i in index_set(held)];

function array[int] of var int: sm_closing_verdict(array[int] of var bool: held,
    array[int] of var bool: suitor, array[int] of int: level, int: places,
    int: minimum) ::promise_total =
  let {
    var bool: closed = minimum > 1 /\ not exists(held);
    array[int] of var bool: taken =
      sm_fits(held, level, [1 | i in level], [index_set(held)], [places]);
  } in
  [bool2int(sum(held) <= places /\ (not exists(held) \/ sum(held) >= minimum)),
   (closed /\ sum(suitor) >= minimum) + sum(i in index_set(held))(not closed /\ suitor[i] /\ taken[i])];
