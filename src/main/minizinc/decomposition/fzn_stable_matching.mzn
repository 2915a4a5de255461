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
  let {
    array[int, int] of int: own = sm_positions(pr, length(residents), length(hospitals));
    array[int, int] of int: theirs = sm_positions(ph, length(hospitals), length(residents));
    array[int] of var int: cutoffs = sm_cutoffs(residents, pr, ph, capacities);
  } in
  forall(r in index_set(residents))(
    residents[r] in sm_values(sm_row(pr, length(residents), r), r - 1, theirs))
  /\ forall(h in index_set(hospitals))(
       let {
         set of int: applicants =
           {r | r in index_set(residents) where own[r, h - 1] >= 0 /\ theirs[h, r - 1] >= 0};
       } in
       hospitals[h] = cutoffs[h]
       /\ sum(r in applicants)(residents[r] = own[r, h - 1]) <= capacities[h]
       /\ forall(r in applicants where capacities[h] > 0)(
            (residents[r] = own[r, h - 1] -> hospitals[h] >= theirs[h, r - 1])
            /\ (residents[r] > own[r, h - 1] -> hospitals[h] < theirs[h, r - 1])));

predicate fzn_matching_cost(array[int] of var int: men, array[int] of int: pm,
                            array[int] of int: pw, int: women, int: objective, var int: cost) =
  let {
    int: width = sm_width(pm, length(men));
    array[int, int] of int: hers = sm_positions(pw, women, length(men));
    % What the woman at each position of each list pays for that man.
    array[int, int] of int: paid = array2d(index_set(men), 0..width - 1,
      [if w < 0 then 0 else hers[w + 1, m - 1] + 1 endif
       | m in index_set(men), w in sm_row(pm, length(men), m)]);
    array[int] of var int: left =
      [sm_look_up(array1d(-1..width, [0] ++ [(p + 1) * (paid[m, p] > 0) | p in 0..width - 1] ++ [0]),
                  men[m])
       | m in index_set(men)];
    array[int] of var int: right =
      [sm_look_up(array1d(-1..width, [0] ++ [paid[m, p] | p in 0..width - 1] ++ [0]), men[m])
       | m in index_set(men)];
  } in
  cost = if objective = 1 then sum(left)
         elseif objective = 2 then sum(right)
         elseif objective = 3 then sum(left) + sum(right)
         elseif objective = 4 then max([0] ++ left ++ right)
         elseif objective = 5 then abs(sum(left) - sum(right))
         else max(sum(left), sum(right))
         endif;
