{ Global matrices of reals: square a matrix, count the cells above a threshold. }
program matmul(input, output);
const most = 380;
type matrix = array[1..most, 1..most] of real;
var
  n: integer;
  a, c: matrix;

procedure run;
var
  i, j, k, above: integer;
  sum: real;
begin
  for i := 1 to n do
    for j := 1 to n do a[i, j] := ((i - 1) * j mod 16) / 4;
  above := 0;
  for i := 1 to n do
    for j := 1 to n do
    begin
      sum := 0;
      for k := 1 to n do sum := sum + a[i, k] * a[k, j];
      c[i, j] := sum;
      if sum > 3 * n then above := above + 1
    end;
  writeln(above:1)
end;

begin
  read(n);
  run
end.
