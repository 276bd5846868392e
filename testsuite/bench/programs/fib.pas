{ Calls: naive Fibonacci. }
program fibonacci(input, output);
var n: integer;

function fib(k: integer): integer;
begin
  if k < 2 then fib := k
  else fib := fib(k - 1) + fib(k - 2)
end;

begin
  read(n);
  writeln(fib(n):1)
end.
