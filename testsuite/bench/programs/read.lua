local n, sum, above = io.read("*n"), 0, 0
for _ = 1, n do
  local key, x = io.read("*n", "*n")
  sum = (sum * 31 + key) % 1000003
  if x > 250 then above = above + 1 end
end
io.write(sum, " ", above, "\n")
