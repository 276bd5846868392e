package explore

import (
	"slices"

	"pcat/lang"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
	"pcat/web/internal/listing"
)

// An AnalysisRequest is what the page holds after an edit.
type AnalysisRequest struct {
	Program
	Panes []string `json:"panes"` // those that are open; nothing is made for the others

	OwnAST             string `json:"ownAST"`
	OwnIR              string `json:"ownIR"`
	CompareLines       bool   `json:"compareLines"`
	CompareAnnotations bool   `json:"compareAnnotations"`
}

// An Analysis is what the phases make of a program. It lacks the panes of any phase that an error keeps it from.
type Analysis struct {
	Marks
	Listings map[string]*listing.Listing `json:"listings"` // by the name of the pane
	Picture  []TreeNode                  `json:"picture,omitempty"`
	Flow     []FlowGraph                 `json:"flow,omitempty"`
	OwnAST   *Review                     `json:"ownAST,omitempty"`
	OwnIR    *Review                     `json:"ownIR,omitempty"`
}

// An analyser fills in an Analysis, a phase at a time.
type analyser struct {
	AnalysisRequest
	language variant
	result   Analysis

	tree      tree.Node // nil until the program has parsed
	isChecked bool
}

// Analyse takes a program through as many phases as it can.
func Analyse(request AnalysisRequest) Analysis {
	a := analyser{AnalysisRequest: request}
	a.result.Colours, a.result.Listings = listing.Colours{}, map[string]*listing.Listing{}
	if err := a.runPhases(); err != nil {
		a.result.Problems = problemsIn(a.Source, err)
	}
	if a.wants("own-ast") {
		a.result.OwnAST = a.reviewAST()
	}
	if a.wants("own-ir") {
		a.result.OwnIR = reviewIR(a.OwnIR)
	}
	return a.result
}

func (a *analyser) wants(pane string) bool { return slices.Contains(a.Panes, pane) }

func (a *analyser) list(pane string, build func() *listing.Listing) {
	if a.wants(pane) {
		a.result.Listings[pane] = build()
	}
}

func (a *analyser) runPhases() (err error) {
	if a.language, err = a.open(); err != nil {
		return err
	}
	a.result.Colours = listing.SourceColours(a.language, a.Source)
	a.list("tokens", func() *listing.Listing { return listing.Tokens(a.language, a.Source) })

	if a.tree, err = a.language.parse(a.Source); err != nil {
		return err
	}
	listTree := func() *listing.Listing { return listing.Tree(a.language.About().Grammar, a.tree) }
	a.list("ast", listTree)
	if a.wants("picture") {
		a.result.Picture = pictureOf(a.tree)
	}

	checked, err := a.language.Check(a.tree, a.language.opts)
	if err != nil {
		return err
	}
	a.isChecked, a.result.Problems = true, problemsIn(a.Source, checked.Warnings())
	a.list("annotated", listTree)

	program, err := lang.Lower(a.language, checked)
	if err == nil {
		a.runBackEnds(program)
	}
	return err
}

func (a *analyser) runBackEnds(program *ir.Program) {
	a.list("ir", func() *listing.Listing { return listing.IR(program, a.Source) })
	a.list("mips", func() *listing.Listing { return listing.MIPS(program, a.language.fileName(), a.Source) })
	a.list("c", func() *listing.Listing { return listing.C(program, a.language.fileName(), a.Source) })
	if a.wants("flow") {
		a.result.Flow = flowGraphsOf(program)
	}
}
