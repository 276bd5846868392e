package explore

import (
	"fmt"
	"strings"

	"pcat/sexpr/diff"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
	"pcat/web/internal/listing"
)

const maxDifferences = 20

// A Review is what we make of the text that a student's own tool printed.
type Review struct {
	Marks
	Verdict     string       `json:"verdict"`
	Passed      bool         `json:"passed"`
	Differences []Difference `json:"differences,omitempty"`
}

// A Difference is one of pcat-diff's. Each side is an s-expression, or empty.
type Difference struct {
	Line     int32  `json:"line"`
	Path     string `json:"path"`
	Message  string `json:"message"`
	Expected string `json:"expected,omitempty"`
	Actual   string `json:"actual,omitempty"`
}

// review colours pasted text, and has judge fill in the rest. There is no review of no text.
func review(what, text string, judge func(*Review) error) *Review {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	r := &Review{Marks: Marks{Colours: listing.Colours{}}}
	err := checkSize(what, text, maxPasted)
	if err == nil {
		r.Colours, err = listing.SExprColours(text), judge(r)
	}
	if err != nil {
		r.Verdict, r.Problems = fmt.Sprintf("This %s is refused.", what), problemsIn(text, err)
	}
	return r
}

func reviewIR(text string) *Review {
	return review("IR", text, func(r *Review) error {
		_, err := readIR(text)
		r.Verdict, r.Passed = "This IR keeps every rule, so it can be run.", err == nil
		return err
	})
}

func readIR(text string) (*ir.Program, error) {
	if err := checkSize("IR", text, maxPasted); err != nil {
		return nil, err
	}
	return ir.Read(strings.NewReader(text))
}

func (a *analyser) reviewAST() *Review {
	return review("AST", a.OwnAST, func(r *Review) error {
		if a.tree == nil || a.CompareAnnotations && !a.isChecked {
			r.Verdict = "The source has errors, so we have no tree to compare this with."
			return nil
		}
		theirs, err := a.language.About().Grammar.Read(strings.NewReader(a.OwnAST))
		if err == nil {
			a.compare(theirs, r)
		}
		return err
	})
}

func (a *analyser) compare(theirs tree.Node, r *Review) {
	result := diff.Trees(a.language, a.tree, theirs, diff.Options{
		Lines: a.CompareLines, Annotations: a.CompareAnnotations, MaxDifferences: maxDifferences, Edition: a.language.opts.Edition,
	})
	for _, d := range result.Differences {
		r.Differences = append(r.Differences, Difference{d.Line(), d.Path, d.Message, d.Expected.SExpr, d.Actual.SExpr})
	}
	switch {
	case result.Same():
		r.Verdict, r.Passed = "This AST is the same as ours.", true
	case result.Total == 1:
		r.Verdict = "1 difference"
	case result.Total > maxDifferences:
		r.Verdict = fmt.Sprintf("The first %d of %d differences", maxDifferences, result.Total)
	default:
		r.Verdict = fmt.Sprintf("%d differences", result.Total)
	}
}
