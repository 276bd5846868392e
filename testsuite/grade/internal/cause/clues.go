package cause

import (
	"cmp"
	"context"
	"path"
	"regexp"

	"github.com/bits-and-blooms/bitset"

	"pcat/sexpr/diff"
	"pcat/testsuite/grade/internal/trait"
)

// A clue is something that some runs have in common.
type clue struct {
	clueKey
	runs      set
	onTheSpot set // the runs in which it shows on the very line that went wrong
}

type clueKey struct {
	source source
	words  string
	grain  trait.Grain // of a trait
}

// A source is where a clue comes from.
type source uint8

const (
	// These are facts about a case, so runs that pass have them too.
	programTrait source = iota // see package trait
	faultKind                  // such as "a type error"
	faultError                 // a part of what our own tools say of its fault
	faultPlace                 // what encloses the fault, such as "after ELSE"
	faultRepair                // how the twin's tokens differ
	caseTopic                  // its folder
	caseWord                   // a word of its name

	// These are symptoms, which only failures have.
	toolSite       // the place in its own source that the tool named
	toolMessage    // what it said, without what is peculiar to the program
	toolWording    // the start or the end of that
	treeDifference // the sorts of node that first differ
	treeNode       // either of those
	mistake        // the way in which it failed
)

func (s source) isSymptom() bool { return s >= toolSite }

func compareClues(a, b *clue) int {
	return cmp.Or(cmp.Compare(a.source, b.source), cmp.Compare(a.grain, b.grain), cmp.Compare(a.words, b.words))
}

func (e *evidence) note(r *run, key clueKey) *clue {
	c := e.known[key]
	if c == nil {
		c = &clue{key, &bitset.BitSet{}, &bitset.BitSet{}}
		e.known[key] = c
	}
	c.runs.Set(r.index)
	return c
}

func (e *evidence) noteAll(r *run, from source, list ...string) {
	for _, words := range list {
		if words != "" {
			e.note(r, clueKey{source: from, words: words})
		}
	}
}

func (e *evidence) findClues(ctx context.Context, r *run) {
	spot := r.Line
	if r.Node != nil {
		spot = int(r.Node.Line())
	}
	if r.isFaulty {
		spot = e.findFaultClues(ctx, r)
	}
	s := e.phase.Subject
	var profile trait.Profile
	switch {
	case e.phase.Runs:
		profile = trait.OfRun(ctx, s, r.program)
	case e.phase.ReadsSource:
		profile = trait.OfSyntax(s, r.program.Source)
	default:
		profile = trait.Of(s, r.program.Source)
	}
	if e.phase.Code != "" {
		profile.AddPitfalls(s, r.program.Source)
	}
	for t := range profile {
		if t.Grain == trait.Spelling && !e.phase.ReadsSource {
			continue
		}
		if c := e.note(r, clueKey{programTrait, t.Words, t.Grain}); spot == 0 || profile.ShowsOn(t, spot) {
			c.onTheSpot.Set(r.index)
		}
	}
	if isTwin := r.MustReject && !r.isFaulty; !isTwin {
		e.noteAll(r, caseTopic, path.Dir(r.Name))
		e.noteAll(r, caseWord, nameWord.FindAllString(path.Base(r.Name), -1)...)
	}
	if r.Mistake != 0 {
		e.findSymptoms(r)
	}
}

var nameWord = regexp.MustCompile(`\pL{3,}`)

func (e *evidence) findSymptoms(r *run) {
	said := e.generalise(r.Message, r.program.Source)
	e.noteAll(r, toolSite, r.Site)
	e.noteAll(r, toolMessage, said)
	e.noteAll(r, toolWording, endsOf(said)...)
	if r.Node != nil {
		e.noteAll(r, treeDifference, e.describe(r.Node))
		e.noteAll(r, treeNode, e.nodeWords(r.Node.Expected), e.nodeWords(r.Node.Actual))
	}
	e.noteAll(r, mistake, e.verbFor(r))
}

var nodeStart = regexp.MustCompile(`^\((\w+)(?: \d+)?(?: ([A-Z]+))?`)

func (e *evidence) nodeWords(side diff.Side) string {
	if parts := nodeStart.FindStringSubmatch(side.SExpr); parts != nil {
		return trait.NodeWords(e.phase.Subject, parts[1], parts[2])
	}
	return ""
}

// describe puts a difference between trees in words that fit others like it.
func (e *evidence) describe(d *diff.Difference) string {
	switch expected, actual := cmp.Or(e.nodeWords(d.Expected), "a node"), cmp.Or(e.nodeWords(d.Actual), "a node"); {
	case d.Kind == diff.Changed && expected == actual:
		return expected + " that is not quite right"
	case d.Kind == diff.Changed:
		return actual + " in place of " + expected
	case d.Kind == diff.Missing:
		return expected + " missing"
	case d.Kind == diff.Extra:
		return "something extra: " + actual
	case d.Kind == diff.Moved:
		return "the items of a list out of order"
	case d.Kind == diff.Grouping:
		return "declarations in the wrong groups"
	case d.Kind == diff.Line:
		return "the wrong line on " + expected
	default:
		return "the wrong annotations on " + expected
	}
}
