package grade

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/sexpr/ast"
)

// withRepeat returns the verdict's failure, with a command that repeats it. If the
// command needs files, they are left in keepDir, under a name made from their contents.
func (t *tool) withRepeat(v verdict, keepDir string) (*Failure, error) {
	if v.failure == nil {
		return nil, nil
	}
	failure := *v.failure
	if keepDir == "" {
		failure.Repeat = t.spelledOut(v)
		return &failure, nil
	}
	input := t.inputOf(v)
	sum := sha256.Sum256(fmt.Appendf(nil, "%q%q", v.given, input))
	folder, name := fmt.Sprintf("%x", sum[:5]), t.phase.fileName()
	files := map[string][]byte{name: v.given}
	inputFile := os.DevNull
	if len(input) > 0 {
		files["input"], inputFile = input, filepath.Join(keepDir, folder, "input")
	}
	if err := t.host.keep(folder, files); errors.Is(err, linkfree.ErrLink) {
		return t.withRepeat(v, "")
	} else if err != nil {
		return nil, fmt.Errorf("cannot keep the files of a failure: %w", err)
	}
	file := filepath.Join(keepDir, folder, name)
	if t.needsFile() {
		failure.Repeat = t.commandOn(file) + " < " + process.Quote(inputFile)
	} else {
		failure.Repeat = t.commandOn("") + " < " + process.Quote(file)
	}
	return &failure, nil
}

func (t *tool) inputOf(v verdict) []byte {
	if t.phase.runs() {
		return v.program.Input
	}
	return nil
}

// spelledOut gives a command that needs no file of ours.
func (t *tool) spelledOut(v verdict) string {
	if !t.needsFile() {
		return printf(v.given) + " | " + t.commandOn("")
	}
	file := "./repeat" + filepath.Ext(t.phase.fileName())
	return fmt.Sprintf("%s > %s; %s | %s", printf(v.given), file, printf(t.inputOf(v)), t.commandOn(file))
}

// commandOn spells the tool's command as one unit, whose input can be redirected.
func (t *tool) commandOn(file string) string {
	text, simple := t.command.Text(file), t.command.IsSimple()
	if t.compiler != nil {
		text, simple = t.compiler.Text(file)+" && "+text, false
	}
	switch isDefault := t.Edition == ast.Edition1998; {
	case isDefault && simple:
		return text
	case isDefault:
		return "(" + text + ")"
	case runtime.GOOS == "windows":
		return fmt.Sprintf(`(set "PCAT_EDITION=%v" && %s)`, t.Edition, text)
	}
	return fmt.Sprintf("(export PCAT_EDITION=%v; %s)", t.Edition, text)
}

// printf gives a command of one line that prints data.
func printf(data []byte) string {
	var format strings.Builder
	for i, c := range data {
		switch {
		case c == '\n':
			format.WriteString(`\n`)
		case c < ' ' || c > '~' || strings.IndexByte(`\%'`, c) >= 0 || i == 0 && c == '-':
			fmt.Fprintf(&format, `\%03o`, c)
		default:
			format.WriteByte(c)
		}
	}
	return "printf '" + format.String() + "'"
}
