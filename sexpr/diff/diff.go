// Package diff compares two trees, and says where and how they differ.
//
// [Compare] ignores what the language's manual leaves free: line numbers, SeqSt wrappers,
// how consecutive variables are grouped, empty groups, the spelling of equal reals, and
// annotations. [Options] bring those back. [Options.Equal] and [Options.Diff] do the same
// for AST text, in the form that the golden-file library goldie takes.
package diff

import (
	"fmt"
	"strings"

	"pcat/lang"
	"pcat/lang/pcat"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// Options say what counts as a difference, and how differences are described. The zero value is the default.
type Options struct {
	Lines       bool // compare line numbers too
	Annotations bool // compare annotations too
	Exact       bool // compare everything that AST text holds, but its layout

	MaxDifferences int         // how many to describe, the rest being only counted; 0 for all
	Edition        ast.Edition // in which to spell the PCAT of each side
}

// Compare finds the smallest parts in which actual differs from expected. It changes
// neither tree, and takes time and memory close to linear in their size.
func Compare(expected, actual *ast.BodyDef, opts Options) Result {
	return Trees(pcat.Language, expected, actual, opts)
}

// Trees is [Compare] for two programs of any one language.
func Trees(language lang.Language, expected, actual tree.Node, opts Options) Result {
	opts.Lines = opts.Lines || opts.Exact
	opts.Annotations = opts.Annotations || opts.Exact
	grammar := language.About().Grammar
	c := comparer{opts: opts, language: language, grammar: grammar, viewer: viewer{grammar: grammar, exact: opts.Exact}, digests: map[tree.Node]digest{}}
	c.nodes(expected, actual, false)
	return c.result
}

// A Result is how two trees differ.
type Result struct {
	Total       int          // how many differences there are
	Differences []Difference // the first of them, in the order of the program
}

// Same reports whether there is no difference.
func (r Result) Same() bool { return r.Total == 0 }

// String describes each difference, and counts them. It is empty if there is none.
func (r Result) String() string {
	if r.Same() {
		return ""
	}
	var text strings.Builder
	for _, d := range r.Differences {
		text.WriteString(d.String() + "\n")
	}
	switch {
	case r.Total > len(r.Differences):
		fmt.Fprintf(&text, "%d differences, %d not shown\n", r.Total, r.Total-len(r.Differences))
	case r.Total == 1:
		text.WriteString("1 difference\n")
	default:
		fmt.Fprintf(&text, "%d differences\n", r.Total)
	}
	return text.String()
}

// A Kind is a way to differ.
type Kind string

// The kinds of difference.
const (
	Changed    Kind = "changed"    // one subtree stands in place of another
	Missing    Kind = "missing"    // only the expected tree has it
	Extra      Kind = "extra"      // only the actual tree has it
	Moved      Kind = "moved"      // it is at another place in its list
	Grouping   Kind = "grouping"   // a type or procedure shares a group with the one before it in only one tree
	Line       Kind = "line"       // a node has another line number
	Annotation Kind = "annotation" // a node has other annotations
)

// A Difference is one place where the trees differ.
type Difference struct {
	Kind     Kind   `json:"kind"`
	Path     string `json:"path"`    // such as "procedure sort > WHILE, line 12 > condition"
	Message  string `json:"message"` // such as "expected (a - b) - c, got a - (b - c)"
	Expected Side   `json:"expected,omitzero"`
	Actual   Side   `json:"actual,omitzero"`
}

// A Side is what one tree has at a difference: the zero Side if it has nothing there.
// Each text is one line, with "..." for the deep or late parts of a large subtree.
type Side struct {
	Line  int32  `json:"line"` // in the program's source; 0 if the tree does not say
	SExpr string `json:"sexpr"`
	PCAT  string `json:"pcat"` // as source, whatever the language
}

// Line returns the source line of the expected side or, failing that, of the actual one.
func (d Difference) Line() int32 {
	if d.Expected.Line == 0 {
		return d.Actual.Line
	}
	return d.Expected.Line
}

// String returns the place, the message, and the s-expressions marked - for expected and + for actual, a line each.
// What has only moved is shown once, with no mark.
func (d Difference) String() string {
	text := d.Path + "\n  " + d.Message + "\n"
	if line := d.Line(); line > 0 && !endsOnLine(d.Path, line) {
		text = fmt.Sprintf("line %d: %s", line, text)
	}
	if d.Kind == Moved {
		return text + "    " + d.Expected.SExpr + "\n"
	}
	if d.Expected.SExpr != "" {
		text += "  - " + d.Expected.SExpr + "\n"
	}
	if d.Actual.SExpr != "" {
		text += "  + " + d.Actual.SExpr + "\n"
	}
	return text
}
