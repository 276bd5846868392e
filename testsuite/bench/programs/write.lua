local n, seed = io.read("*n"), 1
io.write(n, "\n")
for _ = 1, n do
  seed = (seed * 1021 + 7) % 2000003
  io.write(seed, " ", seed % 1000 / 2 + 0.25, "\n")
end
