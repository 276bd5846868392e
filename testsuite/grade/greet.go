package grade

import (
	"bytes"
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"pcat/internal/printable"
	"pcat/internal/process"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// greetings are valid beyond doubt. They have little in common, so that what
// a tool says of both is its habit, and not a wrong rejection.
var greetings = []testsuite.Program{
	{Source: []byte("PROGRAM IS BEGIN WRITE(1); END;\n"), Output: []byte("1\n")},
	{Source: []byte("PROGRAM IS VAR v := 1; BEGIN v := 2; END;\n")},
}

// greetAll readies the tools. One that cannot be run is left with a problem.
func (g *grader) greetAll(ctx context.Context, tools []*tool) error {
	var workers errgroup.Group
	workers.SetLimit(g.Jobs)
	for _, t := range tools {
		if t.problem = t.findCommands(); t.problem == nil {
			workers.Go(func() error { return t.greet(ctx) })
		}
	}
	if err := workers.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

// greet learns what the tool says when nothing is wrong, and whether it starts at all.
func (t *tool) greet(ctx context.Context) error {
	var said, compilerSaid []message.Message
	var missing []string
	for _, program := range greetings {
		a, err := t.prepare(program, false)
		if err != nil {
			return err
		}
		a.greeting = true
		if err := t.run(ctx, a); err != nil || a.result.Ending == process.OutOfTime {
			return err
		}
		switch {
		case a.unstarted == nil && a.result.Succeeded():
			said, compilerSaid = append(said, t.read(ctx, a, false).said), append(compilerSaid, a.compilerSaid)
		case lacksProgram(a.result) && (t.compiler == nil || a.uncompiled):
			complaint, _, _ := bytes.Cut(bytes.TrimSpace(a.result.Stderr), []byte("\n"))
			missing = append(missing, printable.Line(string(complaint[:min(len(complaint), 200)])))
		}
	}
	if len(missing) == len(greetings) {
		t.problem = fmt.Errorf("the command cannot start a program: %s", missing[0])
	}
	t.habit, t.compilerHabit = message.HabitOf(said), message.HabitOf(compilerSaid)
	return nil
}
