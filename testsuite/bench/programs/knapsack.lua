local function max(a, b)
  if a > b then return a end
  return b
end
-- Slot s of a row is for a load of at most s - 1.
local function pack(n, capacity)
  local previous, current, seed = {}, {}, 1
  for slot = 1, capacity + 1 do previous[slot] = 0 end
  for _ = 1, n do
    seed = (seed * 1021 + 7) % 2000003
    local weight, value = seed % 97 + 1, seed % 1000
    for slot = 1, capacity + 1 do
      if slot <= weight then
        current[slot] = previous[slot]
      else
        current[slot] = max(previous[slot], previous[slot - weight] + value)
      end
    end
    previous, current = current, previous
  end
  return previous[capacity + 1]
end
print(pack(io.read("*n", "*n")))
