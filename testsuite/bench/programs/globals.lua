local n, start, x, length, longest = io.read("*n"), 0, 0, 0, 0
local function follow()
  x = start
  length = 0
  while x ~= 1 do
    if x % 2 == 0 then x = x // 2 else x = 3 * x + 1 end
    length = length + 1
  end
end
local function search()
  for i = 1, n do
    start = i
    follow()
    if length > longest then longest = length end
  end
end
search()
print(longest)
