local function emptyBuckets(size)
  local buckets = {}
  for i = 1, size do buckets[i] = false end
  return buckets
end
local function grow(t)
  local size = 2 * t.size + 1
  local buckets = emptyBuckets(size)
  for i = 1, t.size do
    local e = t.buckets[i]
    while e do
      local following, slot = e.next, e.key % size + 1
      e.next = buckets[slot]
      buckets[slot] = e
      e = following
    end
  end
  t.buckets, t.size = buckets, size
end
local function entry(t, key)
  local slot = key % t.size + 1
  local e = t.buckets[slot]
  while e do
    if e.key == key then return e end
    e = e.next
  end
  e = { key = key, count = 0, next = t.buckets[slot] }
  t.buckets[slot] = e
  t.used = t.used + 1
  if t.used > 2 * t.size then grow(t) end
  return e
end
local n, keys = io.read("*n", "*n")
local counts, seed, most = { buckets = emptyBuckets(7), size = 7, used = 0 }, 1, 0
for _ = 1, n do
  seed = (seed * 1021 + 7) % 2000003
  local found = entry(counts, seed % keys * 37)
  found.count = found.count + 1
  if found.count > most then most = found.count end
end
print(counts.used .. " " .. most)
