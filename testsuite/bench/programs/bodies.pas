{ An array of records: bodies in a plane attract each other; count their visits to the centre. }
program gravity(input, output);
const
  most = 100;
  dt = 0.01;
type body = record x, y, vx, vy, mass: real end;
var
  n, steps, i, visits: integer;
  b: array[1..most] of body;

procedure attract;
var
  i, j: integer;
  dx, dy, pull: real;
begin
  for i := n downto 2 do
    for j := i - 1 downto 1 do
    begin
      dx := b[j].x - b[i].x;
      dy := b[j].y - b[i].y;
      pull := dt / (sqr(dx) + sqr(dy) + 0.5);
      b[i].vx := b[i].vx + dx * b[j].mass * pull;
      b[i].vy := b[i].vy + dy * b[j].mass * pull;
      b[j].vx := b[j].vx - dx * b[i].mass * pull;
      b[j].vy := b[j].vy - dy * b[i].mass * pull
    end
end;

procedure move(var p: body);
begin
  p.x := p.x + dt * p.vx;
  p.y := p.y + dt * p.vy;
  if sqr(p.x) + sqr(p.y) < 4 then visits := visits + 1
end;

procedure moveall;
var i: integer;
begin
  for i := 1 to n do move(b[i])
end;

begin
  read(n, steps);
  for i := 1 to n do
  begin
    b[i].x := i mod 7 - 3;
    b[i].y := i mod 11 - 5;
    b[i].vx := 0;
    b[i].vy := 0;
    b[i].mass := 1 + i / n
  end;
  visits := 0;
  for i := 1 to steps do
  begin
    attract;
    moveall
  end;
  writeln(visits:1)
end.
