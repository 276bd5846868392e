local side, rounds = io.read("*n", "*n")
local wall, distance, queue = {}, {}, {}
local head, tail, seed = 1, 1, 1
local function build()
  for y = 1, side - 2 do
    for x = 2, side - 1 do
      seed = (seed * 1021 + 7) % 2000003
      wall[y * side + x] = seed < 500000
      distance[y * side + x] = -1
    end
  end
end
local function visit(cell, steps)
  if not wall[cell] and distance[cell] < 0 then
    distance[cell] = steps
    queue[tail] = cell
    tail = tail + 1
  end
end
local function farthest(start)
  head, tail = 1, 1
  wall[start] = false
  visit(start, 0)
  local cell
  while head < tail do
    cell = queue[head]
    head = head + 1
    local steps = distance[cell] + 1
    visit(cell - 1, steps)
    visit(cell + 1, steps)
    visit(cell - side, steps)
    visit(cell + side, steps)
  end
  return distance[cell]
end
for cell = 1, side * side do wall[cell], distance[cell] = true, -1 end
local total = 0
for _ = 1, rounds do
  build()
  total = total + farthest(side // 2 * side + side // 2 + 1)
end
print(total)
