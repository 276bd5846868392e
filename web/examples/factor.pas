{ BUPT's dialect has break, and pads no output. }
program factor;
var n: integer;

function least(n: integer): integer;
var d: integer;
begin
  least := n;
  for d := 2 to n - 1 do
    if n mod d = 0 then begin
      least := d;
      break
    end
end;

begin
  read(n);
  while n > 1 do begin
    write(least(n), ' ');
    n := n div least(n)
  end
end.
