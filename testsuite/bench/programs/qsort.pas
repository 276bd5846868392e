{ An array as a var parameter: quicksort pseudo-random keys, print a checksum. }
program qsort(input, output);
const most = 1000000;
type list = array[1..most] of integer;
var
  n, i, sum, seed: integer;
  keys: list;

procedure sort(var a: list; low, high: integer);
var i, j, pivot, t: integer;
begin
  i := low;
  j := high;
  pivot := a[(low + high) div 2];
  repeat
    while a[i] < pivot do i := i + 1;
    while a[j] > pivot do j := j - 1;
    if i <= j then
    begin
      t := a[i]; a[i] := a[j]; a[j] := t;
      i := i + 1; j := j - 1
    end
  until i > j;
  if low < j then sort(a, low, j);
  if i < high then sort(a, i, high)
end;

begin
  read(n);
  seed := 1;
  for i := 1 to n do
  begin
    seed := (seed * 1021 + 7) mod 2000003;
    keys[i] := seed
  end;
  sort(keys, 1, n);
  sum := 0;
  for i := 1 to n do sum := (sum * 31 + keys[i]) mod 1000003;
  writeln(sum:1)
end.
