package gen

import (
	"math/big"
	"slices"
	"strings"

	"pcat/testsuite/feature"
	"pcat/testsuite/internal/construct"
)

// A site is a place between statements where a fragment can go.
type site struct {
	after  *line
	indent int
	frame  *frame
	scope  scope
	inLoop bool
	sure   bool // whether every run of the frame's body gets here
}

func (f *frame) reachedSurely() bool { return f.sure && !f.exited && !f.returned }

// runsSurely reports whether every run of the program runs f's body.
func (f *frame) runsSurely() bool {
	return f.procedure == nil || slices.ContainsFunc(f.sureCallers, (*frame).runsSurely)
}

func (g *generator) markSite() {
	if !g.scope.hidesBuiltin() {
		f := g.frame
		g.sites = append(g.sites, site{g.lines[len(g.lines)-1], g.indent, f, g.scope, f.loops > 0, f.reachedSurely()})
	}
}

// siteFor chooses a site that suits f. The main program's last site suits every fragment.
func (g *generator) siteFor(f fragment, mustRun bool) site {
	once := f.input != ""
	mainOnly := once || f.has("main") || g.keepsLocal(f) && g.needsGlobal(f)
	return pick(g.random, filter(g.sites, func(s site) bool {
		main := s.frame.procedure == nil
		return (!mustRun || s.sure && s.frame.runsSurely()) &&
			(main || !mainOnly) &&
			(!s.inLoop || !once && !f.has("loopless"))
	}))
}

// keepsLocal reports whether f's declarations must be in the body that has its statements.
// A FOR over a variable of an outer scope rests on a ruling.
func (g *generator) keepsLocal(f fragment) bool { return !g.Rulings && f.hasFor() }

// needsGlobal reports whether f's declarations must be the main program's.
func (g *generator) needsGlobal(f fragment) bool {
	return !g.may(feature.Nesting) && f.features().Has(feature.Procedures)
}

// mayPlant reports whether the options allow a fault that may rest on a ruling.
func (g *generator) mayPlant(fault fragment) bool {
	noOther := g.Fault == Runtime && !g.may(feature.Arrays) && !g.may(feature.Records)
	return !fault.has("ruled-fault") || g.Rulings || noOther
}

// drawAllowed tries for a while to draw f within the allowed features.
func (g *generator) drawAllowed(f fragment) (fragment, bool) {
	for range 8 {
		if drawn, ok := g.draw(f); ok {
			return drawn, true
		}
	}
	return f, false
}

// chooseFault draws the fault to plant, if one is wanted. The seed is taken modulo a prime,
// so that seeds of any even spacing visit every fault.
func (g *generator) chooseFault() *fragment {
	if g.Fault == None {
		return nil
	}
	faults := fragments().faults[g.Fault]
	period := int64(len(faults))
	for !big.NewInt(period).ProbablyPrime(0) {
		period++
	}
	const stride = 1009 // a prime, so that neighbouring seeds get unlike faults
	for i := int(g.Seed % uint64(period) * stride % uint64(period)); ; i = g.between(0, len(faults)-1) {
		if i < len(faults) && g.mayPlant(faults[i]) {
			if f, ok := g.drawAllowed(faults[i]); ok {
				return &f
			}
		}
	}
}

// plantIdioms adds idioms and repaired faults. The latter sit just on the legal side of a rule,
// and keep a program with a fault from looking unlike one without.
func (g *generator) plantIdioms() {
	l := fragments()
	planted := map[string]bool{}
	for range (g.Size + 10) / 40 {
		pool := pick(g.random, [][]fragment{l.idioms, l.idioms, l.idioms, l.faults[Syntax], l.faults[Type], l.faults[Runtime]})
		f, ok := g.draw(pick(g.random, pool))
		if ok && !planted[f.rule] && f.input == "" && !f.has("first") && !f.has("last") {
			planted[f.rule] = true
			g.plant(f.edited(repaired.of), g.siteFor(f, true))
		}
	}
}

func (g *generator) plantFault(f *fragment) Program {
	g.plant(*f, g.siteFor(*f, g.Fault == Runtime))
	g.completeTwin()
	source, at := g.layOut(faulty)
	twin, _ := g.layOut(repaired)
	twinOptions := g.Options
	twinOptions.Fault = None
	return Program{
		Source: source, Input: []byte(faulty.of(g.input)), options: g.Options, ruledFault: f.has("ruled-fault"),
		Fault: &Fault{
			Kind: g.Fault, Lexical: f.has("lexical"), Line: at, Rule: f.rule,
			Twin: Program{Source: twin, Input: []byte(repaired.of(g.input)), options: twinOptions},
		},
	}
}

// completeTwin adds a legal use of each construct that only the fault has, so that a tool which
// lacks the construct fails on the twin. One that needs a feature which is left out gets none.
func (g *generator) completeTwin() {
	missing := g.missingFromTwin()
	for _, use := range fragments().uses {
		if missing == 0 {
			return
		}
		if f, ok := g.drawAllowed(use); ok {
			before := slices.Clone(g.lines)
			g.plant(f, g.sites[len(g.sites)-1])
			if now := g.missingFromTwin(); now < missing {
				missing = now
			} else {
				g.lines = before
			}
		}
	}
}

func (g *generator) missingFromTwin() int {
	source, _ := g.layOut(faulty)
	twin, _ := g.layOut(repaired)
	return len(construct.Missing(source, twin, g.Edition))
}

// plant puts f's statements at the site, and its declarations at the start of the
// program or at the end of those of the site's body.
func (g *generator) plant(f fragment, at site) {
	global := g.percent(40) || g.needsGlobal(f)
	if g.keepsLocal(f) && at.frame.procedure != nil {
		global = false
	}
	f = g.spell(f, at)
	g.input += f.input
	switch {
	case f.has("first"):
		g.lines[0] = linesOf(f.statements, 0)[0]
		return
	case f.has("last"):
		g.lines[len(g.lines)-1] = linesOf(f.statements, 0)[0]
		return
	}
	g.lines = slices.Insert(g.lines, slices.Index(g.lines, at.after)+1, linesOf(f.statements, at.indent)...)
	if begin := at.frame.begin; global {
		g.lines = slices.Insert(g.lines, 1, linesOf(f.declarations, 1)...)
	} else {
		g.lines = slices.Insert(g.lines, slices.Index(g.lines, begin), linesOf(f.declarations, begin.indent+1)...)
	}
}

func linesOf(text string, indent int) []*line {
	var lines []*line
	for l := range strings.Lines(text) {
		trimmed := strings.TrimLeft(l, " ")
		lines = append(lines, &line{
			indent: indent + (len(l)-len(trimmed))/2,
			text:   strings.TrimSuffix(trimmed, "\n"),
			faulty: strings.Contains(l, "«"),
		})
	}
	return lines
}
