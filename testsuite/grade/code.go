package grade

import (
	"context"
	"fmt"
	"slices"

	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// The tool of some phases prints code. The grader runs that code, and puts the run's result
// in the place of the tool's. From there on, the attempt is judged as an interpreter's is.

// A runner runs one kind of code.
type runner interface {
	// language is what messages call the code.
	language() string
	// isCode reports whether text is a well-formed program, and nothing else.
	isCode(text []byte) bool
	// run runs a.code.text. It sets a.code.flaw, a.result or both. The error is that of ctx, or a fault of the machine.
	run(ctx context.Context, t *tool, a *attempt) error
	// repeat gives a command that shows a student the failure. The file is that of fileOf.
	repeat(t *tool, file string, v verdict) string
}

// code is what a tool has printed for the grader to run, and what became of it.
type code struct {
	text         []byte // the lines that are not part of it are left empty, so the others keep their numbers
	above, below int    // how many of those lines are a banner

	flaw      *flaw // or nil, if it ran to its end or to a run-time error
	ran       bool  // the attempt's result is that of the code, and not of the tool
	hung      bool  // it ran out of time on a target
	ending    *ending
	stepsToGo int64 // if it never ended, how many steps of a trace would show why
}

// A flaw is why code has no result to judge.
type flaw struct {
	status  Status
	mistake cause.Mistake
	reason  string
	gist    string // as evidence of its cause
	detail  string
}

// An ending is how a run ended, where the grader knows that for certain and need not make sense of a message.
type ending struct {
	said  message.Message
	error string // of a run-time error, in one line
	lines []int  // the one that it names, if any
}

// runCode runs what the tool has printed, unless the tool has failed.
func (t *tool) runCode(ctx context.Context, a *attempt) error {
	a.code = t.unwrap(a.result.Stdout)
	if r, isTarget := t.runner().(targetRunner); isTarget && t.phase == Whole {
		return t.compileForTarget(ctx, r, a)
	}
	if a.unstarted != nil || !a.result.Succeeded() || isBlank(string(a.code.text)) {
		a.code.flaw = t.lackOfCode(a)
		return nil
	}
	return t.runner().run(ctx, t, a)
}

const messageForCode = "rejected a valid program, with a message in place of its result"

// lackOfCode is the flaw of a tool that has failed, or printed nothing. Its programs are
// all valid until they run, so a rejection is never right.
func (t *tool) lackOfCode(a *attempt) *flaw {
	lack := &flaw{status: Fail, mistake: cause.RejectedValid, gist: t.saidOfCode(a).Gist()}
	switch {
	case a.result.Status != 0:
		lack.reason = fmt.Sprintf("rejected a valid program, with exit status %d", a.result.Status)
	case t.saidOfCode(a).Tone() >= message.Complaint:
		lack.reason = messageForCode
	case a.lacksFile:
		lack.mistake, lack.reason = cause.NoResult, "wrote no "+t.productName(t.fileName())+" beside its input"
	default:
		lack.mistake, lack.reason = cause.NoResult, "printed no "+t.runner().language()
	}
	return lack
}

// saidOfCode is the message of a tool that has made no code.
func (t *tool) saidOfCode(a *attempt) message.Message {
	return message.Read(string(a.result.Stderr), "").Beyond(t.habits.compilerSays)
}

// unwrap takes the banner and the ignored lines out of what the tool printed.
func (t *tool) unwrap(printed []byte) code {
	if t.habits.codeBanner.Sides() == "" && t.Rules.IgnoreLines == nil {
		return code{text: printed}
	}
	lines := match.Lines(printed)
	above, below := t.habits.codeBanner.Margins(lines)
	lines = lines[:len(lines)-below]
	for i, line := range lines {
		if i < above || t.Rules.IgnoreLines != nil && t.Rules.IgnoreLines.MatchString(line) {
			lines[i] = ""
		}
	}
	return code{text: joinLines(lines), above: above, below: below}
}

// flawed makes the verdict on code that has a flaw.
func (a *attempt) flawed() verdict {
	flaw := a.code.flaw
	v := a.failed(flaw.status, flaw.mistake, flaw.reason)
	v.failure.Difference = clip([]byte(flaw.detail), maxShown)
	v.Message, v.Site, v.PrintedNothing = flaw.gist, message.SiteIn(flaw.gist), flaw.mistake == cause.NoResult
	return v
}

// learnCode finds how to get code from the tool, and returns those greetings whose code runs to its end.
func (t *tool) learnCode(ctx context.Context, greeted []*attempt) ([]*attempt, error) {
	greeted, err := t.learnCodeBanner(ctx, greeted)
	if err != nil || len(greeted) > 0 || t.needsFile() || t.Rules.NoHabits || t.timeouts.Load() > 0 {
		return greeted, err
	}
	before, notes, alone := t.habits, t.notes, t.alone
	t.habits.takesFile = true
	t.notef("Your tool takes its input as a file, so it got the file's path as a last argument.")
	if greeted, err = t.greet(ctx); err == nil {
		greeted, err = t.learnCodeBanner(ctx, greeted)
	}
	if len(greeted) == 0 {
		t.habits, t.notes, t.alone, t.problem = before, notes, alone, nil
	}
	return greeted, err
}

// learnCodeBanner looks for a banner around the code. It returns the greetings as learnCode does.
func (t *tool) learnCodeBanner(ctx context.Context, greeted []*attempt) ([]*attempt, error) {
	runner := t.runner()
	var samples []match.Surroundings
	var said []message.Message
	for _, a := range greeted {
		said = append(said, a.compilerSaid)
		if a.code.ran || t.Rules.NoHabits || len(a.result.Stdout) > 4*maxShown {
			continue
		}
		isCode := func(lines []string) bool { return runner.isCode(t.withoutIgnored(joinLines(lines), nil)) }
		if around, found := match.Locate(match.Lines(a.result.Stdout), isCode); found {
			samples = append(samples, around)
		}
	}
	t.habits.compilerSays = message.UsualIn(said)
	t.habits.codeBanner, _ = match.BannerOf(samples)
	if sides := t.habits.codeBanner.Sides(); sides != "" {
		t.notef("Your tool prints a banner %s its %s; the banner was ignored.", sides, runner.language())
		for _, a := range greeted {
			if a.code.ran {
				continue
			}
			if err := t.runCode(ctx, a); err != nil {
				return nil, err
			}
		}
	}
	return slices.DeleteFunc(greeted, func(a *attempt) bool { return a.code.flaw != nil || !a.code.ran || !a.result.Succeeded() }), nil
}
