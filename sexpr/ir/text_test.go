package ir_test

import (
	"errors"
	"io"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"

	"pcat/sexpr/ir"
)

func written(t *testing.T, program *ir.Program) string {
	t.Helper()
	var text strings.Builder
	if err := ir.Write(&text, program, nil); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func fileText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestWriteThenReadIsTheIdentity(t *testing.T) {
	for _, text := range []string{
		fileText(t, "../../examples/letters.ir"),
		inBlock(`(copy x -0.0 :line 7) (copy x 5e-324) (copy x 1.7976931348623157e308 :line 0) (copy x 1e21) (copy x 0.1)
			(copy i -2147483648) (write "" "a ; (b) \ :line" #0 #255) (load i (field r key :name "a[i + 1].next"))`),
		`(ir :words lower :dump all (record T_2 :name "T") (vector V char -2147483648 2147483647) (vector W int 0 1 :index bool) (proc m :name "main" :line 3
			(var T_2 a :name "nil") (temp int %1 :name "t") (block e (return :line 3))))`,
	} {
		program := read(t, text)
		first := written(t, program)
		if again := read(t, first); !reflect.DeepEqual(again, program) || written(t, again) != first {
			t.Errorf("this reads back as something else:\n%s", first)
		}
	}
}

func TestWhatAStringCannotHoldIsWrittenAsChars(t *testing.T) {
	s := newSample(t)
	s.do(ir.OpWrite, ir.Text("a\"b\nc"))
	if got, want := written(t, s.Program), `(write "a" #34 "b" #10 "c")`; !strings.Contains(got, want) {
		t.Errorf("there is no %s in\n%s", want, got)
	}
}

func TestALongStringIsWrittenInPieces(t *testing.T) {
	s, long := newSample(t), strings.Repeat("abc", 50_000)
	s.do(ir.OpWrite, ir.Text(long))
	var joined []byte
	for _, block := range read(t, written(t, s.Program)).Procs[1].Blocks {
		for _, item := range block.Instrs[0].Args {
			if c, isChar := item.(ir.CharConst); isChar {
				joined = append(joined, byte(c))
			} else {
				joined = append(joined, item.(ir.Text)...)
			}
		}
	}
	if string(joined) != long {
		t.Errorf("%d bytes read back as %d others", len(long), len(joined))
	}
}

func TestAnAlignedStringMustFitOneToken(t *testing.T) {
	s := newSample(t)
	s.do(ir.OpWriteRight, ir.Text(`a"b`), ir.IntConst(5))
	if d := firstFault(t, ir.Verify(s.Program)); !strings.Contains(d.Message, "has a quote") {
		t.Errorf("got %s", d.Message)
	}
}

func TestAnAnnotationMayStandAnywhereAfterAListsName(t *testing.T) {
	const text = `(ir ~ (array ~ A ~ int ~) ~ (vector ~ V ~ int ~ 1 ~ 2 ~) (record ~ R ~ (int ~ key ~) ~) ~
		(proc ~ main ~ (block ~ e ~ (return ~) ~) ~)
		(proc p (within ~ main ~) ~ (result ~ int ~) (var ~ A ~ a ~ b ~) (var R r) (temp int i)
		  (block e (load ~ i ~ (element ~ a ~ 0 ~) ~) ~ (load i (field ~ r ~ key ~)) (callfn ~ i ~ p ~) (jump ~ e ~))) ~)`
	plain, annotated := read(t, strings.ReplaceAll(text, "~", "")), read(t, strings.ReplaceAll(text, "~", `:unknown (1 ("two"))`))
	if !reflect.DeepEqual(plain, annotated) {
		t.Errorf("the annotations change it to\n%s", written(t, annotated))
	}
}

func TestAnOperationHasTheLineOfTheOneAbove(t *testing.T) {
	program := read(t, `(ir (proc :line 3 main (block a (writeln) (jump :line 5 b)) (block b (return))) (proc p (block a (return))))`)
	var lines []int32
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			for _, in := range block.Instrs {
				lines = append(lines, in.Span.Line)
			}
		}
	}
	if want := []int32{3, 5, 5, 0}; !reflect.DeepEqual(lines, want) {
		t.Errorf("got %v, want %v", lines, want)
	}
}

func TestReadFirstLeavesWhatFollows(t *testing.T) {
	for after, isInput := range map[string]bool{"\n1 2\n": true, ")": false, " (proc p)": false} {
		_, rest, err := ir.ReadFirst(strings.NewReader(withTypes("") + after))
		if err != nil {
			t.Fatal(err)
		}
		if text, err := io.ReadAll(rest); !isInput {
			firstFault(t, err)
		} else if err != nil || strings.TrimSpace(string(text)) != "1 2" {
			t.Errorf("got %q and %v", text, err)
		}
	}
}

func TestAFailedReadIsNotBlamedOnTheText(t *testing.T) {
	if _, err := ir.Read(io.MultiReader(strings.NewReader("(ir (proc "), iotest.ErrReader(os.ErrClosed))); !errors.Is(err, os.ErrClosed) {
		t.Errorf("got %v", err)
	}
}

// TestThePageListsEveryOperation verifies each example in the two tables of docs/ir.md.
func TestThePageListsEveryOperation(t *testing.T) {
	_, section, _ := strings.Cut(fileText(t, "../../docs/ir.md"), "\n## Operations\n")
	section, _, _ = strings.Cut(section, "\n## ")
	within, leaving, _ := strings.Cut(section, "These leave a block")
	shown := map[ir.Op]bool{}
	for table, endsBlock := range map[string]bool{within: false, leaving: true} {
		for _, example := range regexp.MustCompile("`(\\([^`]*\\))`").FindAllStringSubmatch(table, -1) {
			op := read(t, aroundExample(example[1], endsBlock)).Procs[1].Blocks[0].Instrs[0].Op
			if shown[op] = true; op.EndsBlock() != endsBlock {
				t.Errorf("%s is in the wrong table", op)
			}
		}
	}
	for op := range ir.OpFail + 1 {
		if !shown[op] {
			t.Errorf("the page has no example of %s", op)
		}
	}
}

func aroundExample(example string, endsBlock bool) string {
	result := ""
	if !endsBlock {
		example += " (return)"
	} else if example == "(return x)" {
		result = "(result real)"
	}
	labels := ""
	for label := range strings.FieldsSeq("test yes no other one two") {
		labels += "(block " + label + " (fail unused))"
	}
	return `(ir (array Row int) (record Node (int key) (Node next)) (vector Word char 1 3) ` + mainProc + `
		(proc example ` + result + ` (var int i j) (var real x) (var bool b c) (var char ch) (var Row a) (var Node r) (var Word v w)
		  (block e ` + example + `)` + labels + `)
		(proc p (param int i) (param real x) ` + leaves + `) (proc half (result real) (param int n) (block e (return 0.5))))`
}
