local n = io.read("*n")
local function min(a, b)
  if a < b then return a else return b end
end
local function cost(a, b)
  if a == b then return 0 end
  return 1
end
local function sequence(seed)
  local s = {}
  for i = 1, n do
    seed = (seed * 1021 + 7) % 2000003
    s[i] = seed % 4
  end
  return s
end
local function distance(x, y)
  local row = {}
  for j = 0, n do row[j] = j end
  for i = 1, n do
    local diagonal = row[0]
    row[0] = i
    for j = 1, n do
      local best = min(min(row[j], row[j - 1]) + 1, diagonal + cost(x[i], y[j]))
      diagonal = row[j]
      row[j] = best
    end
  end
  return row[n]
end
print(distance(sequence(1), sequence(2)))
