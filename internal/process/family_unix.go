//go:build unix

package process

import (
	"io"
	"os"
	"os/exec"
	"sync"
	"syscall"
	"time"
)

// A family is a command and all that it starts: a process group, known by the id of its first process.
type family int

func start(cmd *exec.Cmd) (family, error) {
	// A session keeps the command from our terminal. Without one a group will do,
	// and on a busy Linux machine it starts in half the time.
	attributes(cmd).Setsid = hasTerminal()
	attributes(cmd).Setpgid = !hasTerminal()
	dieWithParent(cmd.SysProcAttr)
	if err := cmd.Start(); err != nil {
		return 0, err
	}
	return family(cmd.Process.Pid), nil
}

var hasTerminal = sync.OnceValue(func() bool {
	terminal, err := os.Open("/dev/tty")
	return err == nil && terminal.Close() == nil
})

func attributes(cmd *exec.Cmd) *syscall.SysProcAttr {
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	return cmd.SysProcAttr
}

// kill ends a family that is still running, with any members that have left its group.
func (f family) kill() {
	members := f.members()
	_ = syscall.Kill(-int(f), syscall.SIGKILL) // it fails only if all have ended
	for _, m := range members {
		_ = syscall.Kill(m.id, syscall.SIGKILL)
	}
}

// end clears up after the first process has exited.
func (f family) end() {
	if syscall.Kill(-int(f), syscall.SIGKILL) == nil {
		f.kill()
		f.bury()
	}
}

// bury collects the members that [AdoptOrphans] has made our children.
func (f family) bury() {
	for patience := 20; patience > 0; {
		id, err := syscall.Wait4(-int(f), nil, syscall.WNOHANG, nil)
		if err != nil {
			return
		}
		if id == 0 {
			patience--
			time.Sleep(time.Millisecond)
		}
	}
}

// A member is one process of a family.
type member struct {
	id       int
	threads  int
	resident int64 // bytes
}

// weigh says how the family must end, if it is using too much.
func (f family) weigh(limits Limits) Result {
	members := f.members()
	var census Census
	var resident int64
	for _, m := range members {
		census.IDs, census.Tasks, resident = append(census.IDs, m.id), census.Tasks+m.threads, resident+m.resident
	}
	if limits.Quota != nil {
		if excess := limits.Quota(census); excess != "" {
			return Result{Ending: OverQuota, Excess: excess}
		}
	}
	if limits.Memory > 0 && resident > limits.Memory && (len(members) == 1 || fairShare(members) > limits.Memory) {
		return Result{Ending: OutOfMemory}
	}
	return Result{}
}

func signalOf(state *os.ProcessState) string {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return status.Signal().String()
	}
	return ""
}

// stopWaiting makes reads of the pipe fail from now on.
func stopWaiting(pipe *os.File) { _ = pipe.SetReadDeadline(time.Unix(0, 1)) }

// leftovers reads what is in the pipe after stopWaiting.
func leftovers(pipe *os.File) io.Reader { return eagerReader{pipe} }

// An eagerReader takes an empty pipe for one that has ended.
type eagerReader struct{ pipe *os.File }

func (r eagerReader) Read(p []byte) (n int, err error) {
	raw, err := r.pipe.SyscallConn()
	if err == nil {
		err = raw.Control(func(fd uintptr) { n, _ = syscall.Read(int(fd), p) })
	}
	if err != nil || n <= 0 {
		return 0, io.EOF
	}
	return n, nil
}

// SetUser makes cmd run with another user's rights, and no others. Only root may do that.
func SetUser(cmd *exec.Cmd, uid, gid int) {
	attributes(cmd).Credential = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
}

// shareWithUser lets a command that root runs as another user open /dev/stdin and the like.
// A pipe has no name, so nobody else can.
func shareWithUser(pipes []*os.File) {
	if os.Geteuid() == 0 {
		for _, pipe := range pipes {
			_ = pipe.Chmod(0o666) // some systems' pipes have no mode
		}
	}
}
