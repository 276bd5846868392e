{ Dynamic programming in two rows: the most valuable load of pseudo-random items that fits. }
program knapsack(input, output);
const largest = 10000;
type row = array[0..largest] of integer;
var items, limit: integer;

function max(a, b: integer): integer;
begin
  if a > b then max := a else max := b
end;

function best(n, capacity: integer): integer;
var
  previous, current: row;
  i, room, weight, value, seed: integer;
begin
  for room := 0 to capacity do previous[room] := 0;
  seed := 1;
  for i := 1 to n do
  begin
    seed := (seed * 1021 + 7) mod 2000003;
    weight := seed mod 97 + 1;
    value := seed mod 1000;
    for room := 0 to capacity do
      if room < weight then current[room] := previous[room]
      else current[room] := max(previous[room], previous[room - weight] + value);
    previous := current
  end;
  best := previous[capacity]
end;

begin
  read(items, limit);
  writeln(best(items, limit):1)
end.
