package grade

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/process"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// Before any case, a tool gets a few trivial programs, one at a time. They show whether it starts, and its habits.

// greetings are valid beyond doubt. They have little in common, so that
// what a tool does with all of them is its habit, and not a bug.
var greetings = []testsuite.Program{
	trivial("BEGIN WRITE(417); END", "417\n"),
	trivial("VAR v := 1; BEGIN v := 2; END", ""),
	trivial(`BEGIN WRITE("hello"); END`, "hello\n"),
	trivial("BEGIN WRITE(36); WRITE(58); END", "36\n58\n"),
}

func trivial(body, output string) testsuite.Program {
	return testsuite.Program{Source: []byte("PROGRAM IS " + body + ";\n"), Output: []byte(output)}
}

// probe learns the tool's habits. A tool that cannot be run is left with a problem.
func (t *tool) probe(ctx context.Context) error {
	greeted, err := t.greet(ctx)
	if err != nil || len(greeted) == 0 {
		return err
	}
	var said, compilerSaid []message.Message
	for _, a := range greeted {
		said, compilerSaid = append(said, t.read(ctx, a).said), append(compilerSaid, a.compilerSaid)
	}
	t.habits.says, t.habits.compilerSays = message.UsualIn(said), message.UsualIn(compilerSaid)
	if !t.Rules.NoHabits && (!t.Rules.ExactOutput || !t.phase.runs() && t.phase != Lex) {
		t.learnLayout(ctx, greeted)
		if err := t.learnBooleans(ctx); err != nil {
			return err
		}
	}
	return t.learnRejections(ctx)
}

// greet returns the attempts on the greetings that ended with status 0.
func (t *tool) greet(ctx context.Context) (greeted []*attempt, err error) {
	var missing []string
	scratch := t.watchWorkDir()
	for _, program := range greetings {
		a, err := t.prepare(program, 0)
		if err != nil {
			return nil, err
		}
		a.greeting = true
		if err := t.run(ctx, a); err != nil || a.result.Ending == process.OutOfTime {
			return nil, err
		}
		scratch.look()
		t.madeFiles = a.madeFiles
		switch {
		case a.unstarted == nil && a.result.Succeeded():
			greeted = append(greeted, a)
		case lacksProgram(a.result) && (t.compiler == nil || a.uncompiled):
			complaint, _, _ := bytes.Cut(bytes.TrimSpace(a.result.Stderr), []byte("\n"))
			missing = append(missing, printable.Line(string(complaint[:min(len(complaint), 200)])))
		}
	}
	if len(missing) == len(greetings) {
		t.problem = fmt.Errorf("the command cannot start a program: %s", strings.TrimSpace(missing[0]+"\n"+t.hintOfPlaceholders()))
	}
	if name := scratch.file(); name != "" && !t.alone {
		t.alone = true
		t.notef("Your tool changes %s on every run, so its cases were run one at a time.", name)
	}
	return greeted, nil
}

func (t *tool) notef(format string, args ...any) {
	t.notes = append(t.notes, fmt.Sprintf(format, args...))
}

// learnLayout looks for a banner, and for how a lexer numbers its tokens.
func (t *tool) learnLayout(ctx context.Context, greeted []*attempt) {
	numberings := []match.Numbering{match.FromOne}
	if t.phase == Lex {
		numberings = append(numberings, match.FromZero, match.Unnumbered)
	}
	for _, t.habits.numbering = range numberings {
		if banner, found := match.BannerOf(t.surroundings(ctx, greeted)); found {
			t.habits.banner = banner
			break
		}
		t.habits.numbering = match.FromOne
	}
	if sides := t.habits.banner.Sides(); sides != "" {
		t.notef("Your tool prints a banner %s its result; the banner was ignored.", sides)
	}
	switch t.habits.numbering {
	case match.FromZero:
		t.notef("Your tool counts the lines of tokens from 0; that was allowed for.")
	case match.Unnumbered:
		t.notef("Your tool lists tokens without their lines; only the tokens were compared.")
	}
}

// surroundings gives what the tool printed around each right result.
func (t *tool) surroundings(ctx context.Context, greeted []*attempt) (list []match.Surroundings) {
	for _, a := range greeted {
		if !t.proves(a) || len(a.result.Stdout) > maxShown {
			continue
		}
		want, trial := match.Lines(a.want), *a
		around, found := match.Locate(match.Lines(a.result.Stdout), func(lines []string) bool {
			if t.phase.runs() {
				return slices.Equal(want, t.tidy(slices.Clone(lines)))
			}
			trial.result.Stdout = joinLines(lines)
			return t.readProduct(ctx, &trial).mismatch == ""
		})
		if found {
			list = append(list, around)
		}
	}
	return list
}

// booleanSpellings are those that leave no doubt which is which. The manual does not say how a boolean is written.
var booleanSpellings = [][]string{{"1", "0"}, {"-1", "0"}, {"T", "F"}, {"t", "f"}, {"#t", "#f"}, {"yes", "no"}}

func (t *tool) learnBooleans(ctx context.Context) error {
	if !t.phase.runs() {
		return nil
	}
	for _, body := range []string{"BEGIN WRITE(TRUE); WRITE(FALSE); END", "BEGIN WRITE(1 < 2); WRITE(2 < 1); END"} {
		a, err := t.tryOut(ctx, trivial(body, "TRUE\nFALSE\n"), 0)
		if err != nil || t.read(ctx, a).mismatch == "" {
			return err
		}
		got := t.tidy(match.Lines(a.result.Stdout))
		if slices.ContainsFunc(booleanSpellings, func(spelling []string) bool { return slices.Equal(spelling, got) }) {
			t.habits.style = match.Style{True: got[0], False: got[1]}
			t.notef("Your tool writes booleans as %s and %s; those were taken for TRUE and FALSE.", got[0], got[1])
			break
		}
	}
	return nil
}

func (t *tool) tryOut(ctx context.Context, p testsuite.Program, fault testsuite.FaultKind) (*attempt, error) {
	a, err := t.prepare(p, fault)
	if err != nil {
		return nil, err
	}
	return a, t.run(ctx, a)
}
