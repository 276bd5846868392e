package grade

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/process"
	"pcat/sexpr/diff"
	"pcat/sexpr/tree"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// A reading is what a tool printed, sorted into its product and its message.
type reading struct {
	mismatch    string           // what is wrong with the product; empty if nothing is
	difference  string           // and in detail
	firstNode   *diff.Difference // if it is a tree with a wrong node
	noProduct   bool             // nothing that was printed looks like one
	strayLines  []string         // if the right output is there, but with these lines among it
	foreignLine string           // the first line of wrong output that the program could not have written

	aside string // the part of standard output that is not the product
	said  message.Message
}

// read makes sense of an attempt. Of a faulty program, the only product is a run's output so far.
func (t *tool) read(ctx context.Context, a *attempt) (r reading) {
	if a.result.Ending == process.Exited {
		r = t.readProduct(ctx, a)
	}
	if a.code.ending != nil {
		r.said = a.code.ending.said
		return r
	}
	r.said = message.Read(string(a.result.Stderr), r.aside).Beyond(t.habits.says).Beyond(t.habits.compilerSays)
	return r
}

func (t *tool) readProduct(ctx context.Context, a *attempt) reading {
	switch {
	case t.phase != Ppr && bytes.Equal(a.result.Stdout, a.want):
		return reading{}
	case t.phase.JudgedByOutput():
		return t.readOutput(ctx, a)
	case t.phase == Lex:
		return t.readTokens(a)
	case t.phase == Ppr:
		return t.readSource(a)
	}
	return t.readTree(a)
}

func (t *tool) readTokens(a *attempt) (r reading) {
	numbering := t.habits.numbering
	want, got := match.Lines(a.want), numbering.Tokens(a.result.Stdout)
	style := match.Style{Tolerance: t.Rules.Tolerance, IgnoresCase: t.subject().About().Grammar.IgnoresCase}
	same := func(want, got string) bool { return numbering.SameToken(want, got, style) }
	if t.Rules.ExactOutput {
		got, same = match.Lines(a.result.Stdout), sameText
	}
	n := match.Agreeing(want, got, same)
	if a.compared && n < max(len(want), len(got)) {
		r.mismatch, r.difference = "printed the wrong tokens", contrast("token", n, want, got)
		r.noProduct = n == 0
	}
	r.aside = strings.Join(slices.DeleteFunc(got[n:], func(line string) bool { return numbering.IsToken(line, t.subject().IsKeyword) }), "\n")
	return r
}

func sameText(want, got string) bool { return want == got }

// contrast shows item n, counting from 0, of both lists.
func contrast(item string, n int, want, got []string) string {
	const longest = 200
	start := 0 // a program may write all its output on one line
	if n < min(len(want), len(got)) {
		if same := commonPrefix(want[n], got[n]); same >= longest {
			start = same - longest/4
		}
	}
	show := func(list []string) string {
		if n >= len(list) {
			return "nothing more"
		}
		end := min(start+longest, len(list[n]))
		shown := "`" + list[n][start:end] + "`"
		if start > 0 {
			shown = "..." + shown
		}
		if end < len(list[n]) {
			shown += "..."
		}
		return shown
	}
	return fmt.Sprintf("%s %d: expected %s, got %s", item, n+1, show(want), show(got))
}

func commonPrefix(a, b string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// treeLine starts as a line of AST text does.
var treeLine = regexp.MustCompile(`^[\s()]*(\([A-Z]\w*(Def|Decs?|Typ|St|Exp|Const|Init|Deref)\b|\((Var|Param|Comp) |$)`)

func (t *tool) readTree(a *attempt) (r reading) {
	got, err := t.subject().About().Grammar.Read(bytes.NewReader(a.result.Stdout))
	if err != nil {
		r.aside = strings.Join(slices.DeleteFunc(match.Lines(a.result.Stdout), treeLine.MatchString), "\n")
	}
	switch r.noProduct = err != nil; {
	case !a.compared:
	case len(bytes.TrimSpace(a.result.Stdout)) == 0:
		r.mismatch = "printed no tree"
	case err != nil:
		r.mismatch, r.difference = "printed a malformed tree", explain(err, nil)
	default:
		opts := diff.Options{Lines: t.Rules.Lines, Exact: t.Rules.ExactTrees, Annotations: t.phase == Check}
		return t.compare(a.tree, got, opts, "printed the wrong tree")
	}
	return r
}

func (t *tool) readSource(a *attempt) reading {
	got, err := t.subject().Tree(a.result.Stdout)
	switch {
	case len(bytes.TrimSpace(a.result.Stdout)) == 0:
		return reading{mismatch: "printed no program", noProduct: true}
	case err != nil:
		return reading{mismatch: "printed source that does not parse", difference: explain(err, a.result.Stdout)}
	}
	return t.compare(a.tree, got, diff.Options{}, "printed source with another tree")
}

func (t *tool) compare(want, got tree.Node, opts diff.Options, mismatch string) (r reading) {
	opts.MaxDifferences, opts.Edition = 3, t.Edition
	result := diff.Trees(t.subject().Language, want, got, opts)
	if result.Same() {
		return r
	}
	r.mismatch, r.firstNode = mismatch, &result.Differences[0]
	for _, d := range result.Differences {
		r.difference += strings.TrimSuffix(d.String(), "\n") + "\n"
	}
	if more := result.Total - len(result.Differences); more > 0 {
		r.difference += fmt.Sprintf("... and %d more\n", more)
	}
	return r
}

// explain shows the first fault in what a tool printed.
func explain(err error, source []byte) string {
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		return err.Error()
	}
	var text strings.Builder
	printer := diag.Printer{SourceName: "<stdout>", ASTName: "<stdout>", Source: source}
	_ = printer.Print(&text, list.Errors()[:1]) // a builder takes anything
	return text.String()
}
