package grade

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/process"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// Before any case, a tool gets a few trivial programs, one at a time. They show whether it starts, and its habits.

// probe learns the tool's habits. A tool that cannot be run is left with a problem.
func (t *tool) probe(ctx context.Context) error {
	greeted, err := t.greet(ctx)
	if err == nil && t.problem == nil && t.printsCode() {
		greeted, err = t.learnCode(ctx, greeted)
	}
	if err != nil || len(greeted) == 0 {
		return err
	}
	var said, compilerSaid []message.Message
	for _, a := range greeted {
		said, compilerSaid = append(said, t.read(ctx, a).said), append(compilerSaid, a.compilerSaid)
	}
	t.habits.says, t.habits.compilerSays = message.UsualIn(said), message.UsualIn(compilerSaid)
	if comparesText := t.phase.JudgedByOutput() || t.phase == Lex; !t.Rules.NoHabits && (!t.Rules.ExactOutput || !comparesText) {
		if err := t.learnOutput(ctx, greeted); err != nil {
			return err
		}
	}
	return t.learnRejections(ctx)
}

// greet returns the attempts on the greetings that ended with status 0.
func (t *tool) greet(ctx context.Context) (greeted []*attempt, err error) {
	var missing []string
	greetings, scratch := t.probes.Greetings, t.watchWorkDir()
	for _, program := range greetings {
		a, err := t.prepare(programOf(program), 0)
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
	if len(missing) > 0 && len(missing) == len(greetings) {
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

func (t *tool) tryOut(ctx context.Context, p testsuite.Program, fault testsuite.FaultKind) (*attempt, error) {
	a, err := t.prepare(p, fault)
	if err != nil {
		return nil, err
	}
	return a, t.run(ctx, a)
}
