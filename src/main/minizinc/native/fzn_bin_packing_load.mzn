predicate bin_packing_loadChoco(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w);

% choco-parsers numbers the bins from 1.
predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w) =
  if length(bin) = 0 then forall(each in load)(each = 0)
  elseif length(load) = 0 then false
  else bin_packing_loadChoco(load, [each - min(index_set(load)) + 1 | each in bin], w)
  endif;
