-- A grammar of about n^2 rules whose LR(0) collection has more than 2^n states: a state must
-- remember which of the n tokens have gone by.
return function(n)
  local lines = {}
  for i = 1, n do
    lines[#lines + 1] = ("s -> a%d\na%d -> 'end%d'"):format(i, i, i)
    for j = 1, n do
      if j ~= i then lines[#lines + 1] = ("| 't%d' a%d"):format(j, i) end
    end
  end
  return table.concat(lines, "\n")
end
