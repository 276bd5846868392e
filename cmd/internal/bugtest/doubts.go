package bugtest

import (
	"context"
	"fmt"
	"runtime"

	"pcat/internal/printable"
)

// controls are valid in both editions, and have little in common. A test that holds for all of
// them is not looking at its program. The first writes nothing, and the others write something.
var controls = []string{
	"PROGRAM IS\nBEGIN\nEND;\n",
	"PROGRAM IS\nBEGIN\n  WRITE(\"control\");\nEND;\n",
	"PROGRAM IS\n  VAR n : INTEGER := 6;\nBEGIN\n  n := n + 2;\n  WRITE(n);\nEND;\n",
}

func (t *Tester) holdsForAll(ctx context.Context, programs []string) (bool, error) {
	for _, program := range programs {
		if holds, err := t.Holds(ctx, []byte(program)); !holds {
			return false, err
		}
	}
	return true, nil
}

// missingCommand tells of a command that the last run could not start, or returns "". It is certain if the shell said so.
func (t *Tester) missingCommand() (why string, certain bool) {
	if complaint := complaintIn(t.last.Stderr); complaint != "" {
		return printable.Line(complaint), true
	}
	if runtime.GOOS == "windows" { // whose shell has another syntax
		return "", false
	}
	return printable.Line(absentCommand(t.line.Text(t.path))), false
}

// VetCommands follows the run that accepted the original. A missing command is an error
// if it makes the test worthless. Otherwise it is a warning, since the test may do without it.
func (t *Tester) VetCommands(ctx context.Context) error {
	why, certain := t.missingCommand()
	if why == "" {
		return nil
	}
	programs := controls
	if certain { // the output of a missing command differs from that of every program but a silent one
		programs = controls[1:]
	}
	worthless, err := t.holdsForAll(ctx, programs)
	switch {
	case err != nil:
		return err
	case worthless:
		return fmt.Errorf("a command in the test cannot run, so the test holds for unrelated programs too:\n  %s", why)
	}
	t.log.Printf("warning: a command in the test cannot run, so the result may not show the bug:\n  %s", why)
	return nil
}

// WarnIfAlwaysTrue follows the shrinking. It only warns, since a tool may really fail on every program.
func (t *Tester) WarnIfAlwaysTrue(ctx context.Context) error {
	if t.hasRefused {
		return nil
	}
	always, err := t.holdsForAll(ctx, controls)
	if always {
		t.log.Printf("warning: the test holds for any program that was tried, even unrelated ones, so the result shows nothing\n"+
			"The test must exit with status 0 only when the bug shows.%s", t.lastWords())
	}
	return err
}
