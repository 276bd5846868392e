local function insert(list, key)
  while list.next and list.next.key < key do list = list.next end
  list.next = { key = key, next = list.next }
end
local function reversed(list)
  local result = false
  while list do
    result = { key = list.key, next = result }
    list = list.next
  end
  return result
end
local n, seed, sum, head = io.read("*n"), 1, 0, { key = -1, next = false }
for _ = 1, n do
  seed = (seed * 1021 + 7) % 2000003
  insert(head, seed)
end
head = reversed(head.next)
while head do
  sum = (sum * 31 + head.key) % 1000003
  head = head.next
end
print(sum)
