package mips

import (
	"embed"
	"fmt"
	"io"
	"regexp"
	"strings"

	"pcat/sexpr/ir"
)

// The files have a folder of their own, as Go would try to assemble them here.
//
//go:embed runtime/*.s
var runtimeFiles embed.FS

// A runtime is the paragraphs of those files, and which of them the program needs.
type runtime struct {
	paragraphs []string
	definedIn  map[string]int
	isNeeded   []bool
	label      *regexp.Regexp
}

// filesFor names the files that a program may need. Where two define a label, the later one counts.
func filesFor(program *ir.Program) []string {
	files := []string{"runtime.s", "fields.s", "functions.s", "indexes.s"}
	if len(firstUses(program, ir.OpScan, ir.OpSkipLine, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF)) > 0 {
		files = append(files, "scan.s")
	}
	if program.LowerCase {
		files = append(files, "lowercase.s")
	}
	return files
}

func newRuntime(program *ir.Program) runtime {
	r := runtime{definedIn: map[string]int{}, label: regexp.MustCompile(`rt\.[\w.]*\w`)}
	for _, name := range filesFor(program) {
		text, err := runtimeFiles.ReadFile("runtime/" + name)
		if err != nil {
			panic(err) // the files are part of this program
		}
		r.paragraphs = append(r.paragraphs, strings.Split(string(text), "\n\n")...)
	}
	r.isNeeded = make([]bool, len(r.paragraphs))
	for i, paragraph := range r.paragraphs {
		for line := range strings.Lines(paragraph) {
			if label, _, isDefinition := strings.Cut(line, ":"); isDefinition && strings.HasPrefix(label, "rt.") {
				r.definedIn[label] = i
			}
		}
	}
	return r
}

// routine notes that the program needs a label, and all that its paragraph mentions. It returns the label.
func (r *runtime) routine(label string) string {
	i, ok := r.definedIn[label]
	if !ok {
		panic("mips: no routine has the label " + label)
	}
	if !r.isNeeded[i] {
		r.isNeeded[i] = true
		for _, mention := range r.label.FindAllString(r.paragraphs[i], -1) {
			r.routine(mention)
		}
	}
	return label
}

func (r *runtime) needs(label string) bool { return r.isNeeded[r.definedIn[label]] }

func (r *runtime) writeTo(out io.Writer) {
	for i, paragraph := range r.paragraphs {
		if r.isNeeded[i] {
			fmt.Fprintf(out, "\n%s\n", strings.TrimSuffix(paragraph, "\n"))
		}
	}
}
