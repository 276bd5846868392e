local dt, visits = 0.01, 0
local function attract(a)
  while a do
    local b = a.next
    while b do
      local dx, dy = b.x - a.x, b.y - a.y
      local pull = dt / (dx * dx + dy * dy + 0.5)
      a.vx = a.vx + dx * b.mass * pull
      a.vy = a.vy + dy * b.mass * pull
      b.vx = b.vx - dx * a.mass * pull
      b.vy = b.vy - dy * a.mass * pull
      b = b.next
    end
    a = a.next
  end
end
local function move(b)
  while b do
    b.x = b.x + dt * b.vx
    b.y = b.y + dt * b.vy
    if b.x * b.x + b.y * b.y < 4.0 then visits = visits + 1 end
    b = b.next
  end
end
local n, steps = io.read("*n", "*n")
local bodies = false
for i = 1, n do
  bodies = { x = i % 7 - 3.0, y = i % 11 - 5.0, vx = 0.0, vy = 0.0, mass = 1 + i / n, next = bodies }
end
for _ = 1, steps do
  attract(bodies)
  move(bodies)
end
print(visits)
