//go:build unix

package grade_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pcat/check"
	"pcat/diag"
	"pcat/internal/process"
	"pcat/interp"
	"pcat/lower"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/testsuite/grade"
)

// TestMain lets the test program stand in for a student's tool: "fake STYLE PHASE [FILE]".
func TestMain(m *testing.M) {
	if len(os.Args) > 3 && os.Args[1] == "fake" {
		os.Exit(runFake(os.Args[2], grade.Phase(os.Args[3]), os.Args[4:]))
	}
	os.Exit(m.Run())
}

// fake gives the command for a correct tool. In the style "plain" it prints what ours do.
// In every other it has other trees, %f reals, lower-case booleans, CRLF and a silent
// checker, and the style says how it reports an error.
func fake(style string, phase grade.Phase) string {
	self, _ := os.Executable() // or the command is empty, and the test fails
	return fmt.Sprintf("%s fake %s %s", process.Quote(self), style, phase)
}

func runFake(style string, phase grade.Phase, files []string) (status int) {
	var out bytes.Buffer
	err := fakePhase(&out, style != "plain", phase, files)
	product := out.String()
	if style != "plain" {
		product = strings.ReplaceAll(usualValues(product), "\n", "\r\n")
	}
	fmt.Print(product)
	if style == "chatty" {
		fmt.Fprint(os.Stderr, "pcatc 1.0\nwarning: line 1 looks odd\n")
	}
	faults, faulty := errors.AsType[diag.List](err)
	if !faulty {
		if style == "chatty" {
			fmt.Fprintln(os.Stderr, "finished with 0 errors")
		}
		return 0
	}
	line := faults.Errors()[0].Span.Line
	switch style {
	case "course":
		fmt.Fprintf(os.Stderr, "Error at line %d: no good\n", line)
		return 0
	case "chatty":
		fmt.Fprintf(os.Stderr, "%d: I do not like this\n", line)
		return 0
	case "stdout":
		fmt.Printf("Trouble on line %d\n", line)
		return 255
	case "mute":
		return 2
	case "late":
		line += 40
	}
	fmt.Fprintf(os.Stderr, "prog.pcat:%d: error: no good\n", line)
	if faults.Class() == diag.Runtime {
		return 3
	}
	return 1
}

func fakePhase(out io.Writer, reshaped bool, phase grade.Phase, files []string) (err error) {
	var text []byte
	if len(files) > 0 {
		text, _ = os.ReadFile(files[0])
	} else {
		text, _ = io.ReadAll(os.Stdin)
	}
	var edition ast.Edition
	_ = edition.UnmarshalText([]byte(os.Getenv("PCAT_EDITION")))
	var tree *ast.BodyDef
	switch phase {
	case grade.Lex:
		return parse.WriteTokens(out, text)
	case grade.Parse, grade.Whole:
		tree, err = parse.Parse(text, parse.Options{Edition: edition})
	default:
		tree, err = ast.Read(bytes.NewReader(text))
	}
	switch {
	case err != nil:
		return err
	case phase == grade.Ppr:
		return ppr.Source(out, tree, ppr.Options{Edition: edition})
	case phase == grade.Parse && reshaped:
		ast.Inspect(tree, reshape)
		fallthrough
	case phase == grade.Parse:
		return ast.Write(out, tree)
	case phase == grade.Interp:
		edition = ast.Edition1998 // whose rules are the laxer
	}
	checked, err := check.Check(tree, check.Options{Edition: edition})
	if err != nil || phase == grade.Check && reshaped {
		return err
	}
	switch phase {
	case grade.Check:
		return ast.Write(out, tree)
	case grade.Lower:
		return ir.Write(out, lower.Lower(checked.Info), nil)
	}
	if reshaped {
		ast.Inspect(tree, bracketValues)
		ast.Strip(tree)
	}
	_, err = interp.Run(context.Background(), tree, interp.Options{Input: os.Stdin, Output: out})
	return err
}

type otherLines struct{ ast.SkipFields }

func (otherLines) Line(span *diag.Span) { span.Line += 2 }

// reshape moves a node down, and nests a sequence to the right.
func reshape(n ast.Node) bool {
	n.Fields(otherLines{})
	if seq, ok := n.(*ast.SeqSt); ok && len(seq.List) > 2 {
		seq.List = []ast.Stmt{seq.List[0], &ast.SeqSt{List: seq.List[1:]}}
	}
	return true
}

// bracketValues has the program write «» round each value, for usualValues.
func bracketValues(n ast.Node) bool {
	if write, ok := n.(*ast.WriteSt); ok {
		var args []ast.Expr
		for _, arg := range write.Args {
			if _, isString := arg.(*ast.StringConst); isString {
				args = append(args, arg)
			} else {
				args = append(args, &ast.StringConst{Text: "«"}, arg, &ast.StringConst{Text: "»"})
			}
		}
		write.Args = args
	}
	return true
}

// usualValues prints bracketed values as a C program with doubles cast to float would.
func usualValues(output string) string {
	if !strings.Contains(output, "«") {
		return output
	}
	return regexp.MustCompile(`«.*?»`).ReplaceAllStringFunc(output, func(value string) string {
		value = strings.Trim(value, "«»")
		if x, err := strconv.ParseFloat(value, 32); err == nil && strings.Contains(value, ".") {
			return fmt.Sprintf("%f", x)
		}
		return strings.ToLower(value)
	})
}
