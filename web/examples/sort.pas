{ Sorts five numbers. A var parameter is the caller's own variable. }
program sort(input, output);
const n = 5;
var a: array [1..n] of integer;
    i, j: integer;

procedure order(var x, y: integer);
var held: integer;
begin
  if x > y then begin
    held := x; x := y; y := held
  end
end;

begin
  for i := 1 to n do read(a[i]);
  for i := n - 1 downto 1 do
    for j := 1 to i do order(a[j], a[j + 1]);
  for i := 1 to n do write(a[i]:4);
  writeln
end.
