{ Boolean arrays: the sieve of Eratosthenes, repeated. }
program sieve(input, output);
const largest = 100000;
var
  n, rounds, round, i, j, count: integer;
  prime: array[2..largest] of boolean;
begin
  read(n, rounds);
  for round := 1 to rounds do
  begin
    for i := 2 to n do prime[i] := true;
    count := 0;
    for i := 2 to n do
      if prime[i] then
      begin
        count := count + 1;
        j := i + i;
        while j <= n do
        begin
          prime[j] := false;
          j := j + i
        end
      end
  end;
  writeln(count:1)
end.
