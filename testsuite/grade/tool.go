package grade

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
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
	probes  probes
	problem error    // why it cannot be run at all
	notes   []string // for the report

	command   process.Line
	compiler  *process.Line // or nil
	alone     bool          // nothing else may run while it does
	habits    habits
	madeFiles []string // the names of those that it made beside a greeting's

	answered atomic.Bool  // whether it has ever ended within the time limit
	timeouts atomic.Int32 // how often it has not

	controlling sync.Mutex
	control     *controlResult // nil until the controls have been run
	inControls  bool           // this is the copy that runs them
}

func (t *tool) findCommands() (err error) {
	t.command, err = t.host.parse(t.Commands[t.phase])
	if t.phase != Whole || t.Compile == "" {
		return err
	}
	// The command to run may well be one that the compiler has yet to make. Unless
	// that lies beside the source, every case's has the same name.
	t.alone = !t.command.NamesFolder()
	compiler, err := t.host.parse(t.Compile)
	t.compiler = &compiler
	return err
}

func (t *tool) needsFile() bool {
	return t.runsPrograms() || t.compiler != nil || t.hasProduct(t.phase) || t.habits.takesFile || t.command.HasPlaceholder()
}

// maxTimeouts is how often a tool may hang, without once answering, before it is not run again.
const maxTimeouts = 12

// run gives the tool an attempt's program. The error is that of ctx, or a fault of the machine.
func (t *tool) run(ctx context.Context, a *attempt) error {
	if t.timeouts.Load() >= maxTimeouts && !t.answered.Load() {
		a.abandoned = true
		return nil
	}
	err := t.inTurn(ctx, func() (timedOut bool, err error) {
		err = t.runOnce(ctx, a)
		return a.result.Ending == process.OutOfTime, err
	})
	if err == nil && t.printsCode() && !a.uncompiled {
		if t.compiler == nil {
			a.compilerSaid = message.Read(string(a.result.Stderr), "")
		}
		err = t.runCode(ctx, a)
	}
	if a.result.Ending == process.OutOfTime || a.code.hung {
		t.timeouts.Add(1)
	} else {
		t.answered.Store(true)
	}
	t.dropExtras(a)
	return err
}

// inTurn does some work that starts commands, once there is a job free for it.
func (t *tool) inTurn(ctx context.Context, work func() (timedOut bool, err error)) error {
	inSlots := func(slots int) (timedOut bool, err error) {
		if err := t.slots.Acquire(ctx, int64(slots)); err != nil {
			return false, err
		}
		defer t.slots.Release(int64(slots))
		return work()
	}
	slots := 1
	if t.alone {
		slots = t.Jobs
	}
	timedOut, err := inSlots(slots)
	// With more jobs than processors, it may only have been kept waiting. Give it a processor of its own.
	processors := runtime.GOMAXPROCS(0)
	if perProcessor := (t.Jobs + processors - 1) / processors; err == nil && timedOut && slots < perProcessor {
		_, err = inSlots(perProcessor)
	}
	return err
}

// codePerByte is how much code a tool may print for each byte that it is given.
const codePerByte = 16

// sourceToIR is about how many times longer than its source a program's IR may be.
const sourceToIR = 16

func (t *tool) runOnce(ctx context.Context, a *attempt) error {
	file, input := "", a.given
	if t.needsFile() {
		var err error
		if file, err = t.host.newFile(t.fileName(), a.given); err != nil {
			return err
		}
		defer t.host.discard(file)
		if input = nil; t.runsPrograms() {
			input = a.input
		}
	}
	a.limits = process.Limits{Time: t.Timeout, Memory: t.MaxMemory, Output: t.MaxOutput + 4*int64(len(a.want))}
	switch {
	case t.givesOnlyVerdicts() || t.phase == Ppr:
		a.limits.Output += 4 * int64(len(a.given))
	case t.printsCode() && t.phase == Whole:
		a.limits.Output += codePerByte * sourceToIR * int64(len(a.given))
	case t.printsCode():
		a.limits.Output += codePerByte * int64(len(a.given))
	}
	started := time.Now()
	if t.compiler != nil {
		t.compileAndRun(ctx, a, file, input)
	} else {
		t.start(ctx, a, t.command, file, input)
	}
	a.elapsed = time.Since(started)
	t.collectProduct(a, file)
	if a.greeting && file != "" {
		a.madeFiles = namesBeside(file)
	}
	return ctx.Err()
}

func (t *tool) start(ctx context.Context, a *attempt, line process.Line, file string, input []byte) {
	a.result, a.unstarted = t.host.runOn(ctx, line, file, input, a.limits)
}

// compileAndRun leaves the compiler's result in the attempt, unless the compiler has taken the program.
func (t *tool) compileAndRun(ctx context.Context, a *attempt, file string, input []byte) {
	t.start(ctx, a, *t.compiler, file, nil)
	compiled := a.result
	a.compilerSaid = message.Read(string(compiled.Stderr), string(t.withoutIgnored(compiled.Stdout, nil))).Beyond(t.habits.compilerSays)
	brokeDown := a.unstarted != nil || message.CrashIn(string(compiled.Stderr)).Sign != ""
	objected := !compiled.Succeeded() || !a.greeting && t.objection(compiled, a.compilerSaid) >= message.Error
	if a.uncompiled = brokeDown || objected; a.uncompiled {
		return
	}
	t.start(ctx, a, t.command, file, input)
	// A compiler that has complained, however mildly, and made nothing to run, has rejected the program.
	if !a.greeting && a.compilerSaid.Tone() >= message.Complaint && a.foundNothingToRun() {
		a.result, a.unstarted, a.uncompiled = compiled, nil, true
	}
}

var missingFile = regexp.MustCompile(`(?i)not found|no such file|(cannot|can't|could not) (open|find|read)`)

func (a *attempt) foundNothingToRun() bool {
	return a.unstarted != nil || missingFile.Match(a.result.Stderr)
}

// namesBeside lists the other files in a file's folder.
func namesBeside(file string) (names []string) {
	entries, _ := os.ReadDir(filepath.Dir(file)) // they are only for a hint
	for _, entry := range entries {
		if entry.Name() != filepath.Base(file) {
			names = append(names, entry.Name())
		}
	}
	return names
}
