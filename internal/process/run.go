package process

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"time"
)

// Limits bound one run. Zero means no limit.
type Limits struct {
	Time   time.Duration // by the clock on the wall
	Memory int64         // bytes in use by the command and all that it starts; reserving more is free
	Output int64         // bytes on standard output, and as many on standard error

	// Quota, if not nil, is asked as often as memory is weighed. Any answer but "" ends the
	// command, and becomes its Excess. It is never asked on Windows.
	Quota func(Census) string
}

// A Census describes a running command, with all that it has started.
type Census struct {
	IDs   []int // of the processes
	Tasks int   // their threads
}

// An Ending is how a run came to its end.
type Ending uint8

// The endings. After the last four, it was [Run] that ended the command.
const (
	Exited Ending = iota
	Signaled
	OutOfTime
	OutOfMemory
	OutOfOutput
	OverQuota
)

// A Result is what a command did.
type Result struct {
	Ending Ending
	Status int    // the exit status, if it Exited
	Signal string // such as "segmentation fault", if it was Signaled
	Excess string // what it did, if it went OverQuota
	Stdout []byte
	Stderr []byte
}

// Succeeded reports whether the command exited with status 0.
func (r Result) Succeeded() bool { return r.Ending == Exited && r.Status == 0 }

// unwatched is how long a command is left to itself. Most end sooner, with output that fits in
// the pipes, and cost far less for having no goroutines to wake.
const unwatched = 10 * time.Millisecond

// Run runs cmd with the given standard input, away from the terminal. When cmd ends, so does
// whatever it started. The error is that of starting it, or else that of ctx.
func Run(ctx context.Context, cmd *exec.Cmd, input []byte, limits Limits) (Result, error) {
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	streams, err := openStreams(limits.Output)
	if err != nil {
		return Result{}, err
	}
	defer streams.close()
	streams.attach(cmd)
	family, err := start(cmd)
	if err != nil {
		return Result{}, err
	}
	streams.feed(input)

	exited, imposed := make(chan struct{}), make(chan Result)
	watcher := time.AfterFunc(unwatched, func() {
		streams.read()
		imposed <- family.watch(ctx, limits, exited, streams.flooded)
	})
	err = cmd.Wait()
	var result Result
	if close(exited); !watcher.Stop() {
		result = <-imposed
	}
	family.end()

	var clipped bool
	result.Stdout, result.Stderr, clipped = streams.collect()
	if _, failed := errors.AsType[*exec.ExitError](err); err != nil && !failed {
		return result, err
	}
	if clipped && result.Ending != OverQuota {
		result.Ending = OutOfOutput
	}
	if result.Ending == Exited {
		result.setExit(cmd.ProcessState)
	}
	return result, ctx.Err()
}

func (r *Result) setExit(state *os.ProcessState) {
	if r.Signal = signalOf(state); r.Signal != "" {
		r.Ending = Signaled
	} else {
		r.Status = state.ExitCode()
	}
}

// watch kills the family if it passes a limit before its first process exits, and says which.
func (f family) watch(ctx context.Context, limits Limits, exited, flooded <-chan struct{}) (imposed Result) {
	var timeUp, weigh <-chan time.Time
	if limits.Time > 0 {
		timeUp = time.After(limits.Time - unwatched)
	}
	if limits.Memory > 0 || limits.Quota != nil {
		weigh = time.Tick(weighingInterval)
	}
	for imposed.Ending == Exited {
		select {
		case <-exited:
			return imposed
		case <-ctx.Done():
			imposed.Ending = Signaled
		case <-timeUp:
			imposed.Ending = OutOfTime
		case <-flooded:
			imposed.Ending = OutOfOutput
		case <-weigh:
			imposed = f.weigh(limits)
		}
	}
	f.kill()
	return imposed
}
