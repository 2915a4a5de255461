% Stable matchings in plain constraints, for any solver. The tables are flat, and already checked.

include "stable_matching_tables.mzn";

test sm_solver_checks(int: entries) = false;

% The values that somebody may take: positions of people who list back, and the list's length.
function set of int: sm_values(array[int] of int: choices, int: id, array[int, int] of int: theirs) =
  {p - 1 | p in index_set(choices) where choices[p] >= 0 /\ theirs[choices[p] + 1, id] >= 0}
  union {count(other in choices)(other >= 0)};

predicate fzn_stable_matching(array[int] of var int: men, array[int] of var int: women,
                              array[int] of int: pm, array[int] of int: pw) =
  let {
    array[int, int] of int: his = sm_positions(pm, length(men), length(women));
    array[int, int] of int: hers = sm_positions(pw, length(women), length(men));
  } in
  forall(m in index_set(men))(men[m] in sm_values(sm_row(pm, length(men), m), m - 1, hers))
  /\ forall(w in index_set(women))(women[w] in sm_values(sm_row(pw, length(women), w), w - 1, his))
  /\ forall(m in index_set(men), w in index_set(women)
            where his[m, w - 1] >= 0 /\ hers[w, m - 1] >= 0)(
       (men[m] = his[m, w - 1] <-> women[w] = hers[w, m - 1])
       /\ (men[m] > his[m, w - 1] -> women[w] < hers[w, m - 1]));

predicate fzn_hospitals_residents(array[int] of var int: residents, array[int] of var int: hospitals,
                                  array[int] of int: pr, array[int] of int: ph,
                                  array[int] of int: capacities) =
  fzn_tied_matching(residents, hospitals, pr, ph, [], [], capacities, 1);

% For each row and position: the first position of its tie, or with last the last.
function array[int, int] of int: sm_tie_ends(array[int] of int: ties, int: rows, int: width,
                                             bool: last) =
  array2d(1..rows, 0..width - 1,
    if length(ties) = 0 then [p | row in 1..rows, p in 0..width - 1]
    else
      [position
       | row in 1..rows,
         position in
           let { array[int] of int: ranks = sm_row(ties, rows, row) } in
           [if rank = 0 then 0
            else count(other in ranks)(0 < other /\ other < rank + last) - last endif
            | rank in ranks]]
    endif);

predicate fzn_tied_matching(array[int] of var int: residents, array[int] of var int: hospitals,
                            array[int] of int: pr, array[int] of int: ph,
                            array[int] of int: tr, array[int] of int: th,
                            array[int] of int: capacities, int: stability) =
  let {
    int: left = length(residents);
    int: right = length(hospitals);
    array[int, int] of int: own = sm_positions(pr, left, right);
    array[int, int] of int: theirs = sm_positions(ph, right, left);
    array[int, int] of int: own_first = sm_tie_ends(tr, left, sm_width(pr, left), false);
    array[int, int] of int: own_last = sm_tie_ends(tr, left, sm_width(pr, left), true);
    array[int, int] of int: their_first = sm_tie_ends(th, right, sm_width(ph, right), false);
    array[int, int] of int: their_last = sm_tie_ends(th, right, sm_width(ph, right), true);
    array[int] of var int: cutoffs = sm_cutoffs(residents, pr, ph, capacities);
  } in
  forall(r in 1..left)(residents[r] in sm_values(sm_row(pr, left, r), r - 1, theirs))
  /\ forall(h in 1..right)(
       let {
         set of int: applicants = {r | r in 1..left where own[r, h - 1] >= 0 /\ theirs[h, r - 1] >= 0};
       } in
       hospitals[h] = cutoffs[h]
       /\ sum(r in applicants)(residents[r] = own[r, h - 1]) <= capacities[h]
       /\ forall(r in applicants where capacities[h] > 0)(
            let { int: p = own[r, h - 1]; int: q = theirs[h, r - 1] } in
            (residents[r] = p -> hospitals[h] >= q)
            /\ if stability = 1 then
                 residents[r] <= own_last[r, p] \/ hospitals[h] <= their_last[h, q]
               elseif stability = 2 then
                 (residents[r] <= own_last[r, p] \/ hospitals[h] < their_first[h, q])
                 /\ (residents[r] < own_first[r, p] \/ hospitals[h] <= their_last[h, q]
                     \/ residents[r] = p)
               else
                 residents[r] < own_first[r, p] \/ hospitals[h] < their_first[h, q]
                 \/ residents[r] = p
               endif));

predicate fzn_matching_measure(array[int] of var int: men,
                               array[int] of int: pm, array[int] of int: pw,
                               array[int] of int: tm, array[int] of int: tw,
                               int: women, int: measure, var int: value) =
  let {
    int: width = sm_width(pm, length(men));
    array[int, int] of int: hers = sm_positions(pw, women, length(men));
    array[int, int] of int: his_prices = sm_prices(tm, length(men), width);
    array[int, int] of int: her_prices = sm_prices(tw, women, sm_width(pw, women));
    % What the woman at each position of each list pays for that man.
    array[int, int] of int: paid = array2d(index_set(men), 0..width - 1,
      [if w < 0 then 0 elseif hers[w + 1, m - 1] < 0 then 0
       else her_prices[w + 1, hers[w + 1, m - 1]] endif
       | m in index_set(men), w in sm_row(pm, length(men), m)]);
    array[int] of var int: left =
      [sm_look_up(array1d(-1..width,
                          [0] ++ [his_prices[m, p] * (paid[m, p] > 0) | p in 0..width - 1] ++ [0]),
                  men[m])
       | m in index_set(men)];
    array[int] of var int: right =
      [sm_look_up(array1d(-1..width, [0] ++ [paid[m, p] | p in 0..width - 1] ++ [0]), men[m])
       | m in index_set(men)];
  } in
  value = sm_total(measure, left, right);

% A measure, from what each side pays for each pair.
function var int: sm_total(int: measure, array[int] of var int: left, array[int] of var int: right) =
  if measure = 0 then sum(price in left)(price > 0)
  elseif measure = 1 then sum(left)
  elseif measure = 2 then sum(right)
  elseif measure = 3 then sum(left) + sum(right)
  elseif measure = 4 then max([0] ++ left ++ right)
  elseif measure = 5 then abs(sum(left) - sum(right))
  else max(sum(left), sum(right))
  endif;
