package mips

import (
	_ "embed" // for runtime.s
	"fmt"
	"io"
	"regexp"
	"strings"
)

// The file has a folder of its own, as Go would try to assemble it here.
//
//go:embed runtime/runtime.s
var runtimeSource string

// A runtime is the paragraphs of runtime.s, and which of them the program needs.
type runtime struct {
	paragraphs []string
	definedIn  map[string]int
	isNeeded   []bool
	label      *regexp.Regexp
}

func newRuntime() runtime {
	r := runtime{paragraphs: strings.Split(runtimeSource, "\n\n"), definedIn: map[string]int{}, label: regexp.MustCompile(`rt\.[\w.]*\w:?`)}
	r.isNeeded = make([]bool, len(r.paragraphs))
	for i, paragraph := range r.paragraphs {
		for _, mention := range r.label.FindAllString(paragraph, -1) {
			if label, isDefinition := strings.CutSuffix(mention, ":"); isDefinition {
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
		panic("mips: runtime.s has no " + label)
	}
	if !r.isNeeded[i] {
		r.isNeeded[i] = true
		for _, mention := range r.label.FindAllString(r.paragraphs[i], -1) {
			r.routine(strings.TrimSuffix(mention, ":"))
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
