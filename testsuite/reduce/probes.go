package reduce

import (
	"bytes"
	"context"
	"slices"
	"strings"

	"pcat/internal/text"
	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// Some rulings depend on values. To see those, a program is run again with probes that write marks.

// No string literal can hold these.
const (
	negativeMark = "\x01"
	overflowMark = "\x02"
	wordMark     = "\x03" // a READ took a word
	readMark     = "\x04" // a READ ended
)

// probes has a function for each integer operator. Its strings stand for marks.
const probes = `PROGRAM IS PROCEDURE
  PLUS(a, b : INTEGER) : INTEGER IS BEGIN IF a + b <> 1.0 * a + b THEN WRITE("overflow"); END; RETURN a + b; END;
  MINUS(a, b : INTEGER) : INTEGER IS BEGIN IF a - b <> 1.0 * a - b THEN WRITE("overflow"); END; RETURN a - b; END;
  TIMES(a, b : INTEGER) : INTEGER IS BEGIN IF a * b <> 1.0 * a * b THEN WRITE("overflow"); END; RETURN a * b; END;
  QUOTIENT(a, b : INTEGER) : INTEGER IS BEGIN IF (a < 0) OR (b < 0) THEN WRITE("negative"); END; RETURN a DIV b; END;
  REMAINDER(a, b : INTEGER) : INTEGER IS BEGIN IF (a < 0) OR (b < 0) THEN WRITE("negative"); END; RETURN a MOD b; END;
BEGIN END;`

var probeOf = map[ast.Op]string{ast.Plus: "PLUS", ast.Minus: "MINUS", ast.Times: "TIMES", ast.Div: "QUOTIENT", ast.Mod: "REMAINDER"}

// rulingsMet finds the rulings that a run of the annotated tree meets. It spoils the tree.
func rulingsMet(ctx context.Context, tree *ast.BodyDef, input []byte) rulings {
	addProbes(tree)
	var output bytes.Buffer
	// The program may be meant to fail, and what it met until then still counts.
	_, _ = interp.Run(ctx, tree, interp.Options{Input: bytes.NewReader(input), Output: &output, MaxOutput: 2 * maxOutput})
	written := output.String()
	return negativeDivision.when(strings.Contains(written, negativeMark)) |
		overflow.when(strings.Contains(written, overflowMark)) |
		restOfLineRead.when(stopsWithinLine(written, input))
}

func addProbes(tree *ast.BodyDef) {
	const unspellable = "probe " // so that no name of the program clashes
	var parentsFirst []ast.Slot
	for slot := range slots[ast.Node](tree) {
		parentsFirst = append(parentsFirst, slot)
	}
	for _, slot := range slices.Backward(parentsFirst) {
		switch n := slot.Get().(type) {
		case *ast.BinOpExp:
			if typeOf(n) == "INTEGER" {
				slot.Set(&ast.CallExp{Name: unspellable + probeOf[n.Op], Args: []ast.Expr{n.Left, n.Right}})
			}
		case *ast.ReadSt:
			marks := &ast.StringConst{Text: strings.Repeat(wordMark, len(n.Targets)) + readMark}
			slot.Set(&ast.SeqSt{List: []ast.Stmt{n, &ast.WriteSt{Args: []ast.Expr{marks}}}})
		}
	}
	prelude, err := parse.Parse([]byte(probes), parse.Options{})
	if err != nil {
		panic(err) // the text is a constant
	}
	for probe := range all[*ast.ProcDec](prelude) {
		probe.Name = unspellable + probe.Name
	}
	for s := range all[*ast.StringConst](prelude) {
		s.Text = map[string]string{"overflow": overflowMark, "negative": negativeMark}[s.Text]
	}
	tree.Decls = append(prelude.Decls, tree.Decls...)
	ast.Strip(tree)
}

// stopsWithinLine reports whether a READ that is not the last leaves words on its line. Some tools drop those.
func stopsWithinLine(written string, input []byte) bool {
	endsLine, words := map[int]bool{}, 0
	for line := range bytes.Lines(text.Decode(input)) {
		words += len(bytes.Fields(line))
		endsLine[words] = true
	}
	reads, taken := strings.Split(written, readMark), 0
	for _, read := range reads[:max(0, len(reads)-2)] {
		if taken += strings.Count(read, wordMark); !endsLine[taken] {
			return true
		}
	}
	return false
}
