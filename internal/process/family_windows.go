package process

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

const weighingInterval = 25 * time.Millisecond

// A family is a command and all that it starts: a job object. The job's calls take the
// address of a structure, which is the only use of unsafe here.
type family windows.Handle

type jobLimits = windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION

func start(cmd *exec.Cmd) (family, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}
	var limits jobLimits
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
		windows.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return 0, errors.Join(err, windows.CloseHandle(job))
	}
	// Joining fails only if the process has ended already.
	_ = cmd.Process.WithHandle(func(process uintptr) {
		_ = windows.AssignProcessToJobObject(job, windows.Handle(process))
	})
	return family(job), nil
}

func (f family) kill() { _ = windows.TerminateJobObject(windows.Handle(f), 1) }
func (f family) end()  { _ = windows.CloseHandle(windows.Handle(f)) }

// weigh says how the family must end, if it is using too much.
func (f family) weigh(limits Limits) Result {
	if limits.Memory > 0 && f.memory() > limits.Memory {
		return Result{Ending: OutOfMemory}
	}
	return Result{}
}

func (f family) memory() int64 {
	var limits jobLimits
	_ = windows.QueryInformationJobObject(windows.Handle(f), windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)), nil)
	return int64(limits.PeakJobMemoryUsed)
}

// signalOf names the exception that ended a process, which is what Windows has for a signal.
func signalOf(state *os.ProcessState) string {
	if status := uint32(state.ExitCode()); status>>28 == 0xC {
		return fmt.Sprintf("exception %#X", status)
	}
	return ""
}

// stopWaiting allows a moment for the pipe to end, as it will once the job's processes have.
func stopWaiting(pipe *os.File) {
	time.AfterFunc(time.Second, func() { _ = pipe.Close() })
}

func leftovers(*os.File) io.Reader { return strings.NewReader("") }

// SetUser makes cmd fail to start: Windows cannot switch users without a password.
func SetUser(cmd *exec.Cmd, _, _ int) { cmd.Err = errors.ErrUnsupported }

func shareWithUser([]*os.File) {}

// AdoptOrphans does nothing: no process can leave a job.
func AdoptOrphans() (endThem func()) { return func() {} }
