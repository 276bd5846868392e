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
	name, text := t.fileOf(v)
	sum := sha256.Sum256(fmt.Appendf(nil, "%q%q", text, input))
	folder := fmt.Sprintf("%x", sum[:5])
	files := map[string][]byte{name: text}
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
	if t.repeatsOnFile() {
		failure.Repeat = t.repeatOn(file, v) + " < " + process.Quote(inputFile)
	} else {
		failure.Repeat = t.commandOn("") + " < " + process.Quote(file)
	}
	return &failure, nil
}

// fileOf gives the file that a failure is repeated on. A lowering is best followed beside its source.
func (t *tool) fileOf(v verdict) (name string, text []byte) {
	if t.phase == Lower {
		return t.sourceFile(), v.program.Source
	}
	return t.fileName(), v.given
}

func (t *tool) repeatsOnFile() bool { return t.needsFile() || t.printsCode() }

func (t *tool) repeatOn(file string, v verdict) string {
	if t.printsCode() {
		return t.runner().repeat(t, file, v)
	}
	if t.hasProduct(t.phase) {
		return asUnit(t.commandOn(file) + " && cat " + process.Quote(t.productPath(file)))
	}
	return t.commandOn(file)
}

// lineForCode spells the tool's command so that it prints just the code, whatever its habits.
func (t *tool) lineForCode(c code) string {
	line, filters := t.Commands[t.phase], t.filtersFor(c)
	if t.habits.takesFile {
		line += " {}"
	}
	if t.hasProduct(t.phase) {
		if !t.command.HasPlaceholder() && !t.habits.takesFile {
			line += " {}"
		}
		line = "(" + line + ") >&2 && cat {dir}/" + strings.TrimPrefix(t.Product, "{dir}/")
	}
	if filters != "" && !t.command.IsSimple() {
		line = "(" + line + ")"
	}
	return line + filters
}

// filtersFor gives the rest of a pipeline that leaves just the code of what the tool prints.
func (t *tool) filtersFor(c code) (filters string) {
	if c.above > 0 {
		filters += fmt.Sprintf(" | sed \"1,%ds/.*//\"", c.above)
	}
	filters += strings.Repeat(` | sed \$d`, c.below)
	if t.Rules.IgnoreLines != nil {
		filters += " | grep -Ev " + process.Quote(t.Rules.IgnoreLines.String())
	}
	return filters
}

func (t *tool) inputOf(v verdict) []byte {
	if t.phase.JudgedByOutput() {
		return t.laidOut(v.program)
	}
	return nil
}

// spelledOut gives a command that needs no file of ours.
func (t *tool) spelledOut(v verdict) string {
	if !t.repeatsOnFile() {
		return printf(v.given) + " | " + t.commandOn("")
	}
	name, text := t.fileOf(v)
	file := "./repeat" + filepath.Ext(name)
	return fmt.Sprintf("%s > %s; %s | %s", printf(text), file, printf(t.inputOf(v)), t.repeatOn(file, v))
}

// commandOn spells the tool's command as one unit, whose input can be redirected.
func (t *tool) commandOn(file string) string {
	text, simple := t.command.Text(file), t.command.IsSimple()
	if t.compiler != nil {
		text, simple = t.compiler.Text(file)+" && "+text, false
	}
	switch settings := t.subjectSettings(); {
	case settings == nil && simple:
		return text
	case settings == nil:
		return "(" + text + ")"
	case runtime.GOOS == "windows":
		return fmt.Sprintf(`(set "%s" && %s)`, strings.Join(settings, `" && set "`), text)
	default:
		return fmt.Sprintf("(export %s; %s)", strings.Join(settings, " "), text)
	}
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
