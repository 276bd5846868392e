{ The towers of Hanoi. Step through it to watch the calls. }
program hanoi(output);
var moves: integer;

procedure move(n: integer; src, dst, via: char);
begin
  if n > 0 then begin
    move(n - 1, src, via, dst);
    moves := moves + 1;
    writeln('disc', n:2, ': ', src, ' to ', dst);
    move(n - 1, via, dst, src)
  end
end;

begin
  move(3, 'A', 'C', 'B');
  writeln(moves:1, ' moves')
end.
