package ast_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/internal/asttest"
	"pcat/sexpr/ast"
)

// everyNode has each kind of node, in the canonical layout.
const everyNode = `(BodyDef 1
  ((TypeDecs
     ((TypeDec 1 A (ArrayTyp 1 (NamedTyp 1 R)))
      (TypeDec 2 R (RecordTyp 2 ((Comp 2 x (NamedTyp 2 REAL)))))))
   (VarDecs
     ((VarDec 3 a (NoTyp)
        (ArrayExp 3 A
          ((ArrayInit (IntConst 3 1) (RecordExp 3 R ((RecordInit x (RealConst 3 "0.50"))))))
          :type A@1)
        :type A@1)))
   (ProcDecs
     ((ProcDec 4 f
        ((Param 4 n (NamedTyp 4 INTEGER)))
        (NoTyp)
        (BodyDef 4 ()
          (SeqSt
            ((RetSt 5)
             (RetSt 6 (CallExp 6 f () :scope 1 :type INTEGER :coerce REAL)))))))))
  (SeqSt
    ((AssignSt 7 (RecordDeref 7 (ArrayDeref 7 (Var 7 a) (IntConst 7 0)) x) (LvalExp (Var 7 y)))
     (CallSt 8 f ((UnOpExp 8 NOT (BinOpExp 8 GE (IntConst 8 1) (IntConst 8 2147483647)))))
     (ReadSt 9 ((Var 9 y)))
     (WriteSt 10 ((StringConst 10 "a\ (b); c")))
     (IfSt 11
       (IntConst 11 0)
       (ExitSt 11)
       (WhileSt 12
         (IntConst 12 0)
         (LoopSt 13
           (ForSt 14 i
             (IntConst 14 1)
             (IntConst 14 2)
             (IntConst 14 3)
             (SeqSt ())
             :scope 0)))))))
`

func writing(expr string) string { return "(BodyDef 1 () (WriteSt 1 (" + expr + ")))" }

func TestCanonicalLayout(t *testing.T) {
	oneLine := strings.Join(strings.Fields(everyNode), " ")
	if got := asttest.Text(asttest.Read(t, oneLine)); got != everyNode {
		t.Errorf("got\n%s", got)
	}
}

func TestCloneSharesNothing(t *testing.T) {
	program := asttest.Read(t, everyNode)
	copied := ast.Clone(program)
	original := map[ast.Node]bool{}
	ast.Inspect(program, func(n ast.Node) bool { original[n] = true; return true })
	ast.Inspect(copied, func(n ast.Node) bool {
		if original[n] && n.Kind() != "NoTyp" { // which is empty, so has no address of its own
			t.Errorf("a %s is shared", n.Kind())
		}
		return true
	})
	if asttest.Text(copied) != everyNode || asttest.Text(program) != everyNode {
		t.Error("cloning changed the tree")
	}
}

func TestForeignForms(t *testing.T) {
	for foreign, ours := range map[string]string{
		`(LvalExp(Var 0 "x"))`:      `(LvalExp (Var 0 x))`,
		"(IntConst 1 ; ten\r\f010)": `(IntConst 1 10)`,
		`(RealConst 1 .5)`:          `(RealConst 1 "0.5")`,
		`(RealConst 1 2.)`:          `(RealConst 1 "2.")`,
		`(RealConst 1 "1.5E3")`:     `(RealConst 1 "1500.0")`,
		`(IntConst 1 2 :coerce REAL :mine (a ("b)")) :type INTEGER :n 1)`: `(IntConst 1 2 :type INTEGER :coerce REAL)`,
	} {
		if got := asttest.Text(asttest.Read(t, writing(foreign)).Body.(*ast.WriteSt).Args[0]); got != ours+"\n" {
			t.Errorf("%s was read as %s", foreign, got)
		}
	}
}

var malformed = map[string]string{
	"":                                          "an earlier phase may have failed",
	"PROGRAM IS":                                "this is source",
	"(* a comment *) PROGRAM":                   "this is source",
	"(SeqSt ())":                                "expected a body, found (SeqSt",
	"(BodyDef () (SeqSt ()))":                   "expected a line number, found (",
	"(BodyDef 1 () (SeqSt ())":                  "expected ) to close the BodyDef, found the end of the file",
	"(BodyDef 1 () (SeqSt ())))":                "expected the end of the file",
	"(BodyDef 1 () (SeqSt (ExitSt 1)))":         "expected a statement, found ExitSt",
	"(BodyDef 1 () (SeqSt))":                    "expected a list ({statement})",
	writing("(IntConst 1 -1)"):                  "found -1",
	writing("(IntConst 1 2147483648)"):          "found 2147483648",
	writing("(IntConst 1 2 3)"):                 "expected ) to close the IntConst, found 3",
	writing("(IntConst 1 2 :type)"):             "after :type, found )",
	writing("(IntConst 1 2 :scope 1 :scope 2)"): "at most one :scope",
	writing("(RealConst 1 1e300)"):              "at most 255 characters",
	writing("(IntConst 1 2 :mine)"):             "expected a value after :mine",
	writing("(UnOpExp 1 MINUS)"):                "(UPLUS, UMINUS, NOT), found MINUS",
	writing(`(RealConst 1 "-1.0")`):             "expected a real literal",
	writing(`(RealConst 1 "1e999")`):            "expected a real literal",
	writing("(StringConst 1 bare)"):             "expected a string in double quotes",
	writing("(StringConst 1 \"\t\")"):           "printable ASCII",
	writing(`(StringConst 1 "open)`):            "no closing quote",
	writing(`(LvalExp (Var 1 "a b"))`):          `expected a name`,
	writing(`(LvalExp (Var 1 END))`):            `not a keyword`,
	writing(`(LvalExp (IntConst 1 2))`):         "expected an lvalue, found (IntConst",
}

func TestMalformed(t *testing.T) {
	for text, want := range malformed {
		_, err := ast.Read(strings.NewReader(text))
		if list, _ := errors.AsType[diag.List](err); list.Class() != diag.Malformed || !strings.Contains(list[0].Message, want) {
			t.Errorf("%s gave %v, want %s", text, err, want)
		}
	}
}

func TestReadFirstLeavesTheRest(t *testing.T) {
	_, rest, err := ast.ReadFirst(strings.NewReader(writing("") + " ; done\r\n1 2\r\n"))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(rest); string(got) != "1 2\n" || err != nil {
		t.Errorf("the rest is %q, %v", got, err)
	}
}

func TestDepthLimit(t *testing.T) {
	sum := func(terms int) string {
		return writing(strings.Repeat("(BinOpExp 1 PLUS ", terms-1) + "(IntConst 1 1)" + strings.Repeat(" (IntConst 1 1))", terms-1))
	}
	text := sum(ast.MaxDepth)
	program := asttest.Read(t, text)
	if err := ast.CheckDepth(program); err != nil {
		t.Error(err)
	}
	if size := len(asttest.Text(program)); size > 6*len(text) {
		t.Errorf("%d bytes on one line became %d", len(text), size)
	}
	program.Body = &ast.LoopSt{Body: program.Body}
	_, tooLong := ast.Read(strings.NewReader(sum(ast.MaxDepth + 1)))
	_, tooNested := ast.Read(strings.NewReader("(BodyDef 1 () " + strings.Repeat("(SeqSt (", 2*ast.MaxDepth)))
	for _, err := range []error{ast.CheckDepth(program), tooLong, tooNested} {
		if list, _ := errors.AsType[diag.List](err); list.Class() != diag.Limit {
			t.Errorf("got %v, want a limit", err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(everyNode)
	for text := range malformed {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, err := ast.Read(strings.NewReader(text))
		if err != nil {
			if list, _ := errors.AsType[diag.List](err); len(list) != 1 {
				t.Fatalf("the error is not one diagnostic: %v", err)
			}
			return
		}
		if once := asttest.Text(program); asttest.Text(asttest.Read(t, once)) != once {
			t.Errorf("this does not read back as it was written:\n%s", once)
		}
	})
}
