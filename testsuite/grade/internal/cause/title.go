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
	case a == &e.cutShort && isMostOf(g, a) && example.Fault.Kind == testsuite.Runtime:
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
	case isAllOf(g, a):
		return verb + " every valid program" + said
	case traits != nil:
		return fmt.Sprintf("%s %s with %s%s", verb, fmt.Sprintf(quantity, "valid program"), joinWords(traits), said)
	case isMostOf(g, a):
		return verb + " most valid programs" + said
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
	if example.Mistake == Crashed || example.Mistake == CodeCrashed {
		said = e.quotation(g, example)
	}
	if isAllOf(g, a) {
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
	case isMostOf(g, a):
		return verb + " most errors" + said
	case said != "":
		return verb + " some faulty programs" + said
	}
	return e.brokenRule(g, example)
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
	case Endless:
		return "prints " + e.phase.Code + " that does not end for"
	case MalformedCode:
		return "prints malformed " + e.phase.Code + " for"
	case CodeCrashed:
		return "prints " + e.phase.Code + " that crashes for"
	case StoppedValid:
		return "causes a run-time error in"
	case NoResult, WrongResult:
		if r.PrintedNothing {
			return "prints nothing for"
		} else if r.Mistake == NoResult && !e.phase.Runs {
			return "prints no proper " + e.phase.Product + " for"
		}
		if e.phase.Code != "" {
			return "gives the wrong " + e.phase.Product + " for"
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
