package grade

import (
	"bytes"
	"context"
	"errors"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"pcat/internal/process"
	"pcat/testsuite/grade/internal/message"
)

// A tool is the command for one phase, with its cases.
type tool struct {
	*grader
	phase   Phase
	tasks   []*task
	problem error // why it cannot be run at all

	command  process.Line
	compiler *process.Line // or nil
	alone    *sync.Mutex   // if not nil, held while compiling and running

	habit, compilerHabit message.Habit // what they say of any program

	answered atomic.Bool  // whether it has ever ended within the time limit
	timeouts atomic.Int32 // how often it has not

	onTrial    bool // it is a stand-in that is running the controls
	controlled sync.Once
	bluff      *verdict     // if not nil, how it failed the controls
	signal     message.Tone // how surely it rejected their faulty programs
}

func (t *tool) findCommands() (err error) {
	t.command, err = t.host.parse(t.Commands[t.phase])
	if t.phase != Whole || t.Compile == "" {
		return err
	}
	// The command to run may well be one that the compiler has yet to make. Unless
	// it is named after the source, every case's has the same name.
	if !t.command.HasPlaceholder() {
		t.alone = new(sync.Mutex)
	}
	compiler, err := t.host.parse(t.Compile)
	t.compiler = &compiler
	return err
}

func (t *tool) needsFile() bool { return t.phase.runs() || t.command.HasPlaceholder() }

// maxTimeouts is how often a tool may hang, without once answering, before it is not run again.
const maxTimeouts = 12

// run gives the tool an attempt's program. The error is that of ctx, or a fault of the machine.
func (t *tool) run(ctx context.Context, a *attempt) error {
	if t.timeouts.Load() >= maxTimeouts && !t.answered.Load() {
		a.abandoned = true
		return nil
	}
	file, input := "", a.given
	if t.needsFile() {
		var err error
		if file, err = t.host.newFile(t.phase.fileName(), a.given); err != nil {
			return err
		}
		defer t.host.discard(file)
		input = a.input
	}
	if t.alone != nil {
		t.alone.Lock()
		defer t.alone.Unlock()
	}
	started := time.Now()
	a.limits = process.Limits{Time: t.Timeout, Memory: t.MaxMemory, Output: t.MaxOutput + 4*int64(len(a.want))}
	if t.phase == Check || t.phase == Ppr {
		a.limits.Output += 4 * int64(len(a.given))
	}
	if t.compiler == nil || t.compile(ctx, a, file) {
		a.result, a.unstarted = t.host.run(ctx, t.command, file, input, a.limits)
	}
	a.elapsed = time.Since(started)
	if a.result.Ending == process.OutOfTime {
		t.timeouts.Add(1)
	} else {
		t.answered.Store(true)
	}
	a.forgetFolder(file)
	return ctx.Err()
}

// compile reports whether the compiler took the program. If not, the attempt's result is the compiler's.
func (t *tool) compile(ctx context.Context, a *attempt, file string) bool {
	a.result, a.unstarted = t.host.run(ctx, *t.compiler, file, nil, a.limits)
	a.forgetFolder(file)
	stderr, stdout := string(a.result.Stderr), string(a.result.Stdout)
	a.compilerSaid = message.Read(stderr, stdout).Beyond(t.compilerHabit)
	a.uncompiled = a.unstarted != nil || !a.result.Succeeded() || message.CrashSign(stderr) != "" ||
		!a.greeting && t.objection(a.result, a.compilerSaid) >= message.Error
	return !a.uncompiled
}

// forgetFolder drops the random part of the file's path from what the tool said,
// so that a report is the same every time, and its digits are not taken for a line.
func (a *attempt) forgetFolder(file string) {
	if file == "" {
		return
	}
	folder := []byte(filepath.Dir(file) + string(filepath.Separator))
	a.result.Stdout = bytes.ReplaceAll(a.result.Stdout, folder, nil)
	a.result.Stderr = bytes.ReplaceAll(a.result.Stderr, folder, nil)
	if cause := errors.Unwrap(a.unstarted); cause != nil {
		a.unstarted = cause
	}
}
