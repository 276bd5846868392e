local function digitSum(x)
  local sum = 0
  while x > 0 do
    sum = sum + x % 10
    x = x // 10
  end
  return sum
end
local n, seed, total = io.read("*n"), 1, 0
for _ = 1, n do
  seed = (seed * 1021 + 7) % 2000003
  total = total + digitSum(seed)
end
print(total)
