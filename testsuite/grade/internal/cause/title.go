package cause

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite"
)

// title says what a group's failures share.
func (e *evidence) title(g *group, example *run) string {
	a := e.arenaOf(g)
	switch {
	case g.isRest:
		return "other failures, with no clear pattern"
	case example.Mistake == FailedControl:
		return "fails even on the simplest programs, so cases that are easy to fake earn nothing"
	case a == &e.cutShort && e.isAllOf(g, a) && example.Fault.Kind == testsuite.Runtime:
		return "loses or spoils the output that comes before a run-time error"
	case a == &e.cutShort:
	case a == &e.missed || a == &e.misreported || a == &e.faulty:
		return e.titleOfFaulty(g, a, example)
	case a != nil:
		return e.titleOfValid(g, a, example)
	}
	return e.brokenRule(g, example)
}

func (e *evidence) titleOfValid(g *group, a *arena, example *run) string {
	verb, said := cmp.Or(e.shared(g, mistake), "fails on"), e.quotation(g, example)
	traits, quantity := e.sharedFacts(g, a, programTrait)
	switch difference := e.shared(g, treeDifference); {
	case e.isAllOf(g, a):
		return verb + " every valid program" + said
	case traits != nil:
		return fmt.Sprintf("%s %s with %s%s", verb, fmt.Sprintf(quantity, "valid program"), joinWords(traits), said)
	case said != "" && g.members.Count() == 1:
		return verb + " a valid program" + said
	case said != "":
		return verb + " some valid programs" + said
	case e.shared(g, mistake) != "" && example.Mistake < RejectedValid && g.members.Count() > 1: // how it ends says more than a rule would
		return verb + " some valid programs"
	case difference != "" && (g.members.Count() > 1 || !example.testsItsRule()):
		return fmt.Sprintf("prints a %s with %s", e.phase.Product, difference)
	}
	return e.brokenRule(g, example)
}

func (e *evidence) titleOfFaulty(g *group, a *arena, example *run) string {
	verb, said := cmp.Or(e.shared(g, mistake), "does not properly report"), ""
	if example.Mistake == Crashed {
		said = e.quotation(g, example)
	}
	if e.isAllOf(g, a) {
		return verb + " every error" + said
	}
	facts, quantity := e.sharedFacts(g, a, faultKind, faultPlace, programTrait)
	switch {
	case facts != nil && a == &e.misreported: // which seldom depends on what the error is
		return verb + " " + errorsWith(facts, quantity)
	case e.sharesError(g, a, example) && g.members.Count() == 1:
		return fmt.Sprintf("%s the error %s%s", verb, quote(example.error), said)
	case e.sharesError(g, a, example):
		return fmt.Sprintf("%s errors such as %s%s", verb, quote(example.error), said)
	case facts != nil:
		return verb + " " + errorsWith(facts, quantity) + said
	case said != "":
		return verb + " some faulty programs" + said
	}
	return e.brokenRule(g, example)
}

// isAllOf reports whether a group is about all of an arena in which nothing passes.
func (e *evidence) isAllOf(g *group, a *arena) bool {
	return a.passed.None() && g.members.Count() > 2 && 2*g.members.Count() > a.failed.Count()
}

// sharesError reports whether most of a group has an error like the example's, and the tool mostly fails on that error.
func (e *evidence) sharesError(g *group, a *arena, example *run) bool {
	return slices.ContainsFunc(example.clues, func(c *clue) bool {
		failed := c.runs.IntersectionCardinality(g.members)
		return c.source == faultError && mostly(failed, g) && failed > c.runs.IntersectionCardinality(a.passed)
	})
}

// errorsWith puts facts about faults in words, as in "every type error after ELSE in a program with NIL".
func errorsWith(facts explanation, quantity string) string {
	kind, where := "error", ""
	var traits []*clue
	for _, c := range facts {
		switch c.source {
		case faultKind:
			kind = strings.Replace(c.words, "runtime", "run-time", 1) + " error"
		case faultPlace:
			where += " " + c.words
		default:
			traits = append(traits, c)
		}
	}
	if traits != nil {
		where += " in a program with " + joinWords(traits)
	}
	return fmt.Sprintf(quantity, kind) + where
}

// brokenRule is the title that claims least.
func (e *evidence) brokenRule(g *group, example *run) string {
	if g.members.Count() > 1 && !e.hangsTogether(g) {
		return cmp.Or(e.shared(g, mistake), "fails on") + " some programs, with no clear pattern"
	}
	title := "fails the test of " + quote(strings.TrimSuffix(example.Rule, "."))
	if !example.testsItsRule() {
		title = e.verbFor(example) + " " + map[bool]string{true: "the error in ", false: "the case "}[example.isFaulty] + example.Name
	}
	if g.members.Count() > 1 {
		title += " and others like it"
	}
	return title
}

// hangsTogether reports whether a third of a group has some clue that makes a failure clearly likelier.
func (e *evidence) hangsTogether(g *group) bool {
	a := cmp.Or(e.arenaOf(g), &arena{g.members, e.valid.passed.Union(e.faulty.passed)})
	rate := func(failed, passed uint) float64 { return float64(failed) / float64(failed+passed+1) }
	usual := rate(a.failed.Count(), a.passed.Count())
	return slices.ContainsFunc(e.clues, func(c *clue) bool {
		n, pointing := c.runs.IntersectionCardinality(g.members), c.reliability()
		if !c.source.isSymptom() {
			pointing = rate(c.runs.IntersectionCardinality(a.failed), c.runs.IntersectionCardinality(a.passed)) - usual
		}
		return pointing >= 0.15 && n > 1 && 3*n >= g.members.Count()
	})
}

// verbFor says how a run failed, in words that a program or an error can follow.
func (e *evidence) verbFor(r *run) string {
	switch r.Mistake {
	case Crashed:
		if r.Message == "" { // so the signal is all there is
			return "crashes (" + strings.TrimPrefix(statusSuffix.ReplaceAllString(r.Reason, ""), "crashed: ") + ") on"
		}
		return "crashes on"
	case RanAway:
		return "runs past a limit of memory, output or disk on"
	case TimedOut:
		return "runs out of time on"
	case RejectedValid:
		return "rejects"
	case NoResult, WrongResult:
		if r.PrintedNothing {
			return "prints nothing for"
		} else if r.Mistake == NoResult && !e.phase.Runs {
			return "prints no proper " + e.phase.Product + " for"
		}
		return "prints the wrong " + e.phase.Product + " for"
	case WrongLine:
		offBy := map[int]string{r.Fault.FirstLine - 1: "a line one too low", r.Fault.LastLine + 1: "a line one too high"}
		return "names " + cmp.Or(offBy[r.Line], "the wrong line") + " for"
	case NoLine:
		return "names no line for"
	case WrongStatus:
		return "gives the wrong exit status, or no message, for"
	}
	return "misses"
}

var statusSuffix = regexp.MustCompile(` \(exit status \d+\)$`)

// mostly reports whether n is so much of a group that a title may speak of it as all.
func mostly(n uint, g *group) bool { return mostlyOf(n, g.members.Count()) }

func mostlyOf(part, whole uint) bool { return 5*part >= 4*whole }

// shared returns the words of a clue from the source that most of the group has, or "".
func (e *evidence) shared(g *group, from source) string {
	for _, c := range e.clues {
		if c.source == from && mostly(c.runs.IntersectionCardinality(g.members), g) {
			return c.words
		}
	}
	return ""
}

// sharedFacts finds facts from the sources that most of a group has, and that most programs
// that have them fail on. The format takes a noun, and says whether that is all such programs.
func (e *evidence) sharedFacts(g *group, a *arena, from ...source) (facts explanation, format string) {
	const caution = 4 // a title that fits by chance sends a student the wrong way
	allowed := func(c *clue) bool {
		failed, passed := c.runs.IntersectionCardinality(g.members), c.runs.IntersectionCardinality(a.passed)
		isRareInPasses := 2*passed < a.passed.Count()
		isSuspect := passed < 5*failed && isRareInPasses || c.source == faultKind // or it would only narrow another by chance
		return slices.Contains(from, c.source) && mostly(failed, g) && isSuspect
	}
	best := e.explain(g.members, a.passed, allowed, caution)
	failed, passed := best.among(g.members).Count(), best.among(a.passed).Count()
	switch {
	case best.merit < leastMerit || !mostly(failed, g) || passed >= failed:
		return nil, ""
	case passed > 0:
		return best.explanation, "most %ss"
	}
	return best.explanation, "every %s"
}

func joinWords(clues []*clue) string {
	words := make([]string, len(clues))
	for i, c := range clues {
		words[i] = c.words
	}
	return strings.Join(words, " and ")
}

// quotation gives the end of a title: what the tool mostly says, and where in its source, if it does.
func (e *evidence) quotation(g *group, example *run) (said string) {
	site, message := e.shared(g, toolSite), e.shared(g, toolMessage)
	inSameWords := slices.DeleteFunc(e.runsIn(g.members), func(r *run) bool { return withoutPositions(r.Message) != withoutPositions(example.Message) })
	switch {
	case example.Message == "":
	case mostly(uint(len(inSameWords)), g):
		said = ", saying " + quote(withoutPositions(example.Message))
	case message != "" || site != "" || slices.ContainsFunc(g.explanation, func(c *clue) bool { return c.source == toolWording }):
		said = ", with messages such as " + quote(withoutPositions(example.Message))
	}
	if site != "" && !strings.Contains(said, site) {
		said += " at " + site
	}
	return said
}

func quote(text string) string {
	const longest = 120
	if text = strings.Join(strings.Fields(text), " "); len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + blank
	}
	return `"` + text + `"`
}

var vagueWord = regexp.MustCompile(`(?i)\b(error|syntax|parse|parser|parsing|type|semantic|lexical|runtime|run|time|failed|fatal|at|near|line|in|on|an?|the|expected|unexpected|found|token|invalid|program)\b|\.\.\.|[\s:,]`)

// isVague reports whether a tool might say this of any fault, as with "syntax error".
func isVague(message string) bool { return len(vagueWord.ReplaceAllString(message, "")) < 2 }
