local function gcd(a, b)
  while b ~= 0 do a, b = b, a % b end
  return a
end
local n, total = io.read("*n"), 0
for i = 1, n do
  for j = 1, n do total = total + gcd(i, j) end
end
print(total)
