{ Counts the letters of its input, and draws a bar for each one that occurs. }
program histogram(input, output);
type
  tally = array ['a'..'z'] of integer;
var
  counts: tally;
  letter: char;

procedure count(var counts: tally);
var
  ch: char;
begin
  while not eof do
  begin
    read(ch);
    if (ch >= 'A') and (ch <= 'Z') then
      ch := chr(ord(ch) - ord('A') + ord('a'));
    if (ch >= 'a') and (ch <= 'z') then
      counts[ch] := counts[ch] + 1
  end
end;

procedure draw(letter: char; length: integer);
var
  i: integer;
begin
  write(letter, length:3, ' ');
  for i := 1 to length do
    write('*');
  writeln
end;

begin
  count(counts);
  for letter := 'a' to 'z' do
    if counts[letter] > 0 then
      draw(letter, counts[letter])
end.
