package parse_test

import (
	"bytes"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pcat/diag"
	"pcat/internal/text"
	"pcat/parse"
	"pcat/sexpr/ast"
)

func FuzzParse(f *testing.F) {
	archives, err := filepath.Glob("testdata/*.txtar")
	if err != nil {
		f.Fatal(err)
	}
	for _, archive := range archives {
		for _, file := range txtar.Parse(readFile(f, archive)).Files {
			f.Add(file.Data)
		}
	}
	f.Add(typicalProgram(10))
	f.Add([]byte("PROGRAM IS TYPE R IS RECORD a : A; END; A IS ARRAY OF R; VAR a, b := A [< 2 OF R {a := +1.5} >]; BEGIN READ(a[0].a); END;"))
	f.Add([]byte("PROGRAM IS BEGIN WHILE NOT a < b OR c = NOT d DO LOOP x := T {n OF U {}, -y}; EXIT; END; END; END;"))

	f.Fuzz(func(t *testing.T, src []byte) {
		source := string(text.Decode(src))
		if list, _ := errors.AsType[diag.List](parse.WriteTokens(io.Discard, src)); list != nil {
			requireWellPlaced(t, source, list)
		}
		for _, edition := range editions {
			tree, err := parse.Parse(src, parse.Options{Edition: edition})
			list, _ := errors.AsType[diag.List](err)
			if tree != nil {
				requireRecoveryAccepts(t, source, edition)
				requireReadsBack(t, tree)
				continue
			}
			requireWellPlaced(t, source, list)
			if list.Class() != diag.Limit && len(parse.FindErrors(source, edition)) == 0 {
				t.Errorf("the %v parser rejects this, but the recovery finds nothing", edition)
			}
		}
	})
}

func requireWellPlaced(t *testing.T, source string, list diag.List) {
	t.Helper()
	lines := linesOf(list)
	if len(lines) == 0 || !slices.IsSorted(lines) || lines[0] < 1 || int(lines[len(lines)-1]) > lineAt(source, len(source)) {
		t.Errorf("errors on lines %v", lines)
	}
	for _, d := range list {
		if d.Code == "" || d.Message == "" || strings.Contains(d.Message, "\n") || d.Span.EndCol < d.Span.Col {
			t.Errorf("a malformed diagnostic: %+v", d)
		}
		if slices.ContainsFunc(d.Related, func(r diag.Related) bool { return r.Span.Line < 1 }) {
			t.Errorf("a note with no line: %+v", d)
		}
	}
}

func requireReadsBack(t *testing.T, tree *ast.BodyDef) {
	t.Helper()
	var written bytes.Buffer
	if err := ast.Write(&written, tree); err != nil {
		t.Fatal(err)
	}
	again, err := ast.Read(&written)
	if err != nil {
		t.Fatal(err)
	}
	if before, after := encode(t, tree), encode(t, again); before != after {
		t.Errorf("wrote %s\nbut read %s", before, after)
	}
}
