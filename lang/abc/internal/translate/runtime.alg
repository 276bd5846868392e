begin
  comment A run-time system for ABC ALGOL, in ALGOL 60. The original is lost, so this is a reconstruction.

    A formula is the number of a cell, which is more than base, or it is NULL.
    A formula variable holds a name, which is minus a place in the stack called root.
    As base is large, a number that is used as a formula by mistake is noticed;
  integer base, last;
  base := 1000000;
  comment There are so many cells, and so many names;
  last := base + 100000;
  begin
    comment A tag is 32 * category + type. What left and right hold depends on it:

        tag         left        right
        0 to 31     integer     integer       a constant
        32 to 63    integer     formula       a monadic formula
        64 to 95    formula     formula       a dyadic formula
        96 to 127   length      first link    a polyadic formula
        128 to 159  length      first link    a rowadic formula
        160         formula     next link     a link of a polyadic formula
        161         integer     next link     a link of a rowadic formula
        162         next free   nothing       a free cell;
    integer array tag, left, right, mark, root[base:last];
    integer NULL, gnn, firstResult, top, free, limit, line, lastRow, lastIndex, lastLink;
    Boolean protect;

    procedure lnr(n); value n; integer n;
      line := n;

    procedure ERR(message); string message;
    begin
      nlcr; printtext("error in the block on line "); print(line); printtext(message); nlcr;
      exit
    end;

    procedure refuse(message, n); value n; string message; integer n;
    begin
      nlcr; printtext("error in the block on line "); print(line); printtext(message); printtext(" "); print(n); nlcr;
      exit
    end;

    comment ---- The standard procedures that the Revised Report lacks, apart from input and output;

    procedure exit;
      goto finish;

    integer procedure remainder(a, b); value a, b; integer a, b;
      remainder := if b = 0 then a else a - a div b * b;

    integer procedure even(n); value n; integer n;
      even := if remainder(n, 2) = 0 then 1 else -1;

    comment ---- Cells;

    comment A new cell is filled before the collector runs, so that its parts are safe;
    integer procedure cell(t, l, r); value t, l, r; integer t, l, r;
    begin
      integer c;
      if free <> NULL then
      begin c := free; free := left[c] end
      else if top < last then
      begin c := top := top + 1; mark[c] := 0 end
      else
        ERR("there is no room for another formula");
      tag[c] := t; left[c] := l; right[c] := r;
      if free = NULL and top >= limit then collect(c);
      cell := c
    end;

    comment Frees each cell that is reached neither from a name nor from the newest cell.
      A mark is 0 until its cell is reached. Then it links the cells whose parts are still to be reached;
    procedure collect(newest); value newest; integer newest;
    begin
      integer waiting, live, c, t;
      procedure reach(c); value c; integer c;
        if c <> NULL then
        begin
          if mark[c] = 0 then
          begin mark[c] := waiting; waiting := c; live := live + 1 end
        end;
      waiting := base; live := 0;
      reach(newest);
      for c := base + 1 step 1 until gnn do reach(root[c]);
      for c := waiting while c <> base do
      begin
        waiting := mark[c]; t := tag[c];
        if t div 32 = 2 or t = 160 then reach(left[c]);
        if t >= 32 then reach(right[c])
      end;
      for c := top step -1 until base + 1 do
        if mark[c] = 0 then
        begin tag[c] := 162; left[c] := free; free := c end
        else
          mark[c] := 0;
      lastRow := NULL;
      comment The next collection waits for as many new cells as this one had to visit;
      limit := gnn + 2 * live + 1000;
      if limit > last then limit := last
    end;

    comment ---- Names;

    procedure keep(f); value f; integer f;
    begin
      if gnn = last then ERR("there is no room for another formula variable");
      gnn := gnn + 1; root[gnn] := f
    end;

    comment Gives the formula that a name holds. Any formula stands for itself;
    integer procedure V(n); value n; integer n;
      if n > base and n <= top then
      begin
        if tag[n] >= 160 then refuse("a formula is needed, but this is the number", n);
        V := n
      end
      else if n < -base and n >= -gnn then
        V := root[-n]
      else if n = NULL then
        V := NULL
      else
        refuse("a formula is needed, but this is the number", n);

    integer procedure VN(n); integer n;
      VN := V(n);

    procedure DE(variable, f); integer variable, f;
    begin keep(V(f)); variable := -gnn end;

    procedure DEVAL(variable, f); integer variable, f;
    begin keep(V(f)); variable := root[gnn] end;

    integer procedure ASSIGN(variable, f); integer variable, f;
    begin
      integer n, x;
      n := variable;
      if n >= -base or n < -gnn then ERR("this assigns to a formula that is not a variable, or not yet one");
      x := V(f); ASSIGN := root[-n] := x
    end;

    comment Names a result that waits for the end of its procedure. firstResult is the lowest such name, if any;
    procedure WAIT(n, f); value n, f; integer n, f;
    begin
      root[-n] := f;
      if firstResult = NULL or -n < firstResult then firstResult := -n
    end;

    comment Once no result waits, the protection is over, even if a jump has skipped the end of the procedure;
    procedure ERASE(height); value height; integer height;
    begin
      if height < base then ERR("a jump has come to this label before the formulas of its block have their values");
      gnn := height;
      if height < firstResult then
      begin firstResult := NULL; protect := false end
    end;

    comment Gives 0 if a = b. Each may be a formula or an integer.
      If a is a formula, it is kept meanwhile, so that b cannot be a new one with its number;
    integer procedure COMPARE(a, b); value a; real a, b;
    begin
      integer fnn;
      fnn := gnn;
      if a > base and a <= top then
      begin if tag[a] < 160 then keep(a) end;
      COMPARE := if a = b then 0 else 1;
      gnn := fnn
    end;

    comment ---- Constructors;

    integer procedure typed(t); value t; integer t;
    begin
      if t < 0 or t > 30 then refuse("the type of a formula is from 0 to 30, but this is", t);
      typed := t
    end;

    integer procedure STORE CONST(t, l, r); value t, l, r; integer t, l, r;
    begin
      if abs(r) > 131070 then refuse("the rhs of a constant is from -131070 to 131070, but this is", r);
      STORE CONST := cell(typed(t), l, r)
    end;

    integer procedure STORE MONADIC(t, l, r); value t, l; integer t, l, r;
    begin
      integer b;
      b := V(r);
      STORE MONADIC := cell(32 + typed(t), l, b)
    end;

    integer procedure STORE DYADIC(t, l, r); value t; integer t, l, r;
    begin
      integer fnn, a, b;
      fnn := gnn; DEVAL(a, l); b := V(r); gnn := fnn;
      STORE DYADIC := cell(64 + typed(t), a, b)
    end;

    integer procedure STORE ROW(kind, t, i, n, item); value kind, t, n; integer kind, t, n, item; real i;
    begin
      integer fnn, row, link, k, x;
      if n < 0 then refuse("the length of a row is at least 0, but this is", n);
      fnn := gnn; row := link := cell(kind + typed(t), n, NULL); keep(row);
      for k := 1 step 1 until n do
      begin
        i := k;
        if kind = 96 then
        begin x := V(item); x := cell(160, x, NULL) end
        else
          x := cell(161, item, NULL);
        right[link] := x; link := x
      end;
      gnn := fnn; STORE ROW := row
    end;

    integer procedure st(word, rest); value word, rest; integer word, rest;
      st := cell(161, word, rest);

    integer procedure STRING(words, n); value words, n; integer words, n;
      STRING := cell(128 + 31, n, words);

    comment ---- Enquiries. Those that start with AR are for arithmetic, so they may give an integer;

    integer procedure present(f); integer f;
    begin
      integer c;
      present := c := V(f);
      if c = NULL then ERR("this formula is NULL, as nothing has been assigned to it")
    end;

    integer procedure TYPE CAT(f); integer f;
      TYPE CAT := tag[present(f)] div 32;

    integer procedure TYPE(f); integer f;
      TYPE := remainder(tag[present(f)], 32);

    comment Gives the formula, if its category is from low to high;
    integer procedure only(f, low, high, message); value low, high; integer f, low, high; string message;
    begin
      integer c;
      only := c := present(f);
      if tag[c] div 32 < low or tag[c] div 32 > high then ERR(message)
    end;

    integer procedure ARLHS(f); integer f;
      ARLHS := left[only(f, 0, 2, "a polyadic or rowadic formula has no lhs")];

    integer procedure ARRHS(f); integer f;
      ARRHS := right[only(f, 0, 2, "a polyadic or rowadic formula has no rhs")];

    integer procedure LHS(f); integer f;
      LHS := left[only(f, 2, 2, "only a dyadic formula has a formula as its lhs")];

    integer procedure RHS(f); integer f;
      RHS := right[only(f, 1, 2, "only a monadic or dyadic formula has a formula as its rhs")];

    integer procedure LENGTH(f); integer f;
      LENGTH := left[only(f, 3, 4, "only a polyadic or rowadic formula has a length")];

    comment The search starts where the last one ended, if it can, so that a loop over a row takes linear time;
    integer procedure element(k, row); value k, row; integer k, row;
    begin
      if k < 1 or k > left[row] then refuse("this row has no element", k);
      if row <> lastRow or k < lastIndex then
      begin lastRow := lastLink := row; lastIndex := 0 end;
      for lastIndex := lastIndex + 1 while lastIndex <= k do lastLink := right[lastLink];
      lastIndex := k; element := left[lastLink]
    end;

    integer procedure AREL(k, f); value k; integer k, f;
      AREL := element(k, only(f, 3, 4, "only a polyadic or rowadic formula has elements"));

    integer procedure EL(k, f); value k; integer k, f;
      EL := element(k, only(f, 3, 3, "only a polyadic formula has formulas as its elements"));

    procedure Zreplace(f, isLeft, g); value isLeft; integer f, g; Boolean isLeft;
    begin
      integer fnn, c, x;
      fnn := gnn; DEVAL(c, f); x := V(g); gnn := fnn;
      if isLeft then
        left[only(c, 2, 2, "only a dyadic formula has a formula as its lhs")] := x
      else
        right[only(c, 1, 2, "only a monadic or dyadic formula has a formula as its rhs")] := x
    end;

    comment ---- The operators, for a program that does not define them. They only record what was written;

    integer procedure S(a, b); integer a, b; S := STORE DYADIC(1, a, b);
    integer procedure D(a, b); integer a, b; D := STORE DYADIC(2, a, b);
    integer procedure P(a, b); integer a, b; P := STORE DYADIC(3, a, b);
    integer procedure Q(a, b); integer a, b; Q := STORE DYADIC(4, a, b);
    integer procedure IQ(a, b); integer a, b; IQ := STORE DYADIC(5, a, b);
    integer procedure E(a, b); integer a, b; E := STORE DYADIC(6, a, b);
    integer procedure PL(a); integer a; PL := STORE MONADIC(1, 0, a);
    integer procedure MI(a); integer a; MI := STORE MONADIC(2, 0, a);
    integer procedure IE(a, n); integer a, n; IE := STORE MONADIC(3, n, a);
    integer procedure IN(n); integer n; IN := STORE CONST(0, n, 0);

    comment Keeps x as digits * 10 ^ scale, with at most nine digits and no zero at their end;
    integer procedure RN(x); value x; real x;
    begin
      integer digits, scale;
      scale := 0;
      if x <> 0 then
      begin
        if x <> x or x = 2 * x then ERR("an infinite or undefined real cannot be a formula");
        for x := x while abs(x) >= 1000000000 do begin x := x / 10; scale := scale + 1 end;
        for x := x while abs(x) < 100000000 do begin x := x * 10; scale := scale - 1 end
      end;
      digits := x;
      for digits := digits while digits <> 0 and remainder(digits, 10) = 0 do
      begin digits := digits div 10; scale := scale + 1 end;
      RN := STORE CONST(1, digits, scale)
    end;

    NULL := firstResult := free := lastRow := lastIndex := line := 0;
    gnn := top := base; limit := base + 1000;
    protect := false;

    PROGRAM;
  finish:
  end
end
