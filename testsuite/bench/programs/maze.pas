{ A queue of records: breadth-first searches from the centre of pseudo-random mazes with an outer wall. }
program maze(input, output);
const
  widest = 200;
  mostcells = 40000;
type cell = record x, y: integer end;
var
  side, rounds, round, head, tail, total, seed, x, y: integer;
  wall: array[1..widest, 1..widest] of boolean;
  distance: array[1..widest, 1..widest] of integer;
  queue: array[1..mostcells] of cell;

procedure build;
var x, y: integer;
begin
  for y := 2 to side - 1 do
    for x := 2 to side - 1 do
    begin
      seed := (seed * 1021 + 7) mod 2000003;
      wall[y, x] := seed < 500000;
      distance[y, x] := -1
    end
end;

procedure visit(x, y, steps: integer);
begin
  if not wall[y, x] and (distance[y, x] < 0) then
  begin
    distance[y, x] := steps;
    tail := tail + 1;
    queue[tail].x := x;
    queue[tail].y := y
  end
end;

function farthest(centre: integer): integer;
var
  c: cell;
  steps: integer;
begin
  head := 0;
  tail := 0;
  wall[centre, centre] := false;
  visit(centre, centre, 0);
  repeat
    head := head + 1;
    c := queue[head];
    steps := distance[c.y, c.x] + 1;
    visit(c.x - 1, c.y, steps);
    visit(c.x + 1, c.y, steps);
    visit(c.x, c.y - 1, steps);
    visit(c.x, c.y + 1, steps)
  until head = tail;
  farthest := distance[c.y, c.x]
end;

begin
  read(side, rounds);
  for y := 1 to side do
    for x := 1 to side do wall[y, x] := true;
  seed := 1;
  total := 0;
  for round := 1 to rounds do
  begin
    build;
    total := total + farthest(side div 2 + 1)
  end;
  writeln(total:1)
end.
