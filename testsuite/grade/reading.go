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
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/sexpr/diff"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// A reading is what a tool printed, sorted into its product and its message.
type reading struct {
	mismatch   string // what is wrong with the product; empty if nothing is
	difference string // and in detail
	aside      string // the part of standard output that is not the product
	said       message.Message
}

// read makes sense of an attempt. Of a faulty program, the only product is a run's output so far.
func (t *tool) read(ctx context.Context, a *attempt, faulty bool) (r reading) {
	switch {
	case a.result.Ending != process.Exited:
		return r
	case t.phase != Ppr && bytes.Equal(a.result.Stdout, a.want):
	case t.phase.runs():
		r = t.readOutput(ctx, a, faulty)
	case t.phase == Lex:
		r = t.readTokens(a)
	case t.phase == Ppr:
		r = t.readSource(a)
	default:
		r = t.readTree(a)
	}
	r.said = message.Read(string(a.result.Stderr), r.aside).Beyond(t.habit).Beyond(t.compilerHabit)
	return r
}

func (t *tool) readTokens(a *attempt) (r reading) {
	want, got := match.Tokens(a.want), match.Tokens(a.result.Stdout)
	same := func(want, got string) bool { return match.SameToken(want, got, t.Rules.Tolerance) }
	if t.Rules.ExactOutput {
		got, same = match.Lines(a.result.Stdout), sameText
	}
	n := match.Agreeing(want, got, same)
	if a.demands && n < max(len(want), len(got)) {
		r.mismatch, r.difference = "printed the wrong tokens", contrast("token", n, want, got)
	}
	r.aside = strings.Join(slices.DeleteFunc(got[n:], match.IsToken), "\n")
	return r
}

func sameText(want, got string) bool { return want == got }

// contrast shows item n, counting from 0, of both lists.
func contrast(item string, n int, want, got []string) string {
	const longest = 200
	show := func(list []string) string {
		switch {
		case n >= len(list):
			return "nothing more"
		case len(list[n]) > longest:
			return "`" + list[n][:longest] + "`..."
		}
		return "`" + list[n] + "`"
	}
	return fmt.Sprintf("%s %d: expected %s, got %s", item, n+1, show(want), show(got))
}

// treeLine starts as a line of AST text does.
var treeLine = regexp.MustCompile(`^[\s()]*(\([A-Z]\w*(Def|Decs?|Typ|St|Exp|Const|Init|Deref)\b|\((Var|Param|Comp) |$)`)

func (t *tool) readTree(a *attempt) (r reading) {
	got, err := ast.Read(bytes.NewReader(a.result.Stdout))
	if err != nil {
		r.aside = strings.Join(slices.DeleteFunc(match.Lines(a.result.Stdout), treeLine.MatchString), "\n")
	}
	switch {
	case !a.demands:
	case len(bytes.TrimSpace(a.result.Stdout)) == 0:
		r.mismatch = "printed no tree"
	case err != nil:
		r.mismatch, r.difference = "printed a malformed tree", explain(err, nil)
	default:
		opts := diff.Options{Lines: t.Rules.Lines, Exact: t.Rules.ExactTrees, Annotations: t.phase == Check}
		if r.difference = t.compare(a.tree, got, opts); r.difference != "" {
			r.mismatch = "printed the wrong tree"
		}
	}
	return r
}

func (t *tool) readSource(a *attempt) (r reading) {
	got, err := parse.Parse(a.result.Stdout, parse.Options{Edition: t.Edition})
	switch {
	case len(bytes.TrimSpace(a.result.Stdout)) == 0:
		r.mismatch = "printed no program"
	case err != nil:
		r.mismatch, r.difference = "printed source that does not parse", explain(err, a.result.Stdout)
	default:
		if r.difference = t.compare(a.tree, got, diff.Options{}); r.difference != "" {
			r.mismatch = "printed source with another tree"
		}
	}
	return r
}

func (t *tool) compare(want, got *ast.BodyDef, opts diff.Options) (difference string) {
	opts.MaxDifferences, opts.Edition = 3, t.Edition
	result := diff.Compare(want, got, opts)
	for _, d := range result.Differences {
		difference += strings.TrimSuffix(d.String(), "\n") + "\n"
	}
	if more := result.Total - len(result.Differences); more > 0 {
		difference += fmt.Sprintf("... and %d more\n", more)
	}
	return difference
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
