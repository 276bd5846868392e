package sandbox

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"pcat/internal/process"
)

// A confinement is how far commands are restrained, beyond what bubblewrap does anywhere.
// Systems differ, so each part is tried before it is relied on.
type confinement struct {
	asNobody     bool // root would read every secret in /etc, and the kernel lets it fork without end
	ownCount     bool // each command gets one of root's namespaces
	noNesting    bool // a user namespace of the command's own would let it mount a disk that we do not watch
	capFiles     bool
	capProcesses bool
}

var nobody = Account{UID: 65534, GID: 65534}

// options gives bubblewrap's options.
func (c confinement) options() []string {
	options := []string{"--die-with-parent", "--cap-drop", "ALL"}
	switch {
	case c.asNobody: // setpriv uses these rights, and loses them
		return append(options, "--unshare-ipc", "--unshare-pid", "--unshare-net", "--unshare-uts", "--unshare-cgroup-try",
			"--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID", "--cap-add", "CAP_DAC_READ_SEARCH")
	case c.noNesting:
		return append(options, "--unshare-all", "--unshare-user", "--disable-userns")
	}
	return append(options, "--unshare-all")
}

// wrappers gives the programs of util-linux that go before a command. Each runs the next.
func (c confinement) wrappers() (words []string) {
	if c.asNobody {
		words = append(words, systemProgram("setpriv"), fmt.Sprint("--reuid=", nobody.UID), fmt.Sprint("--regid=", nobody.GID), "--clear-groups")
	}
	if c.capFiles {
		words = append(words, systemProgram("prlimit"), "--core=0", fmt.Sprint("--fsize=", fileSizeCap))
	}
	if c.capProcesses {
		words = append(words, fmt.Sprint("--nproc=", taskCap))
	}
	return words
}

// systemProgram ignores the PATH, which may name the submission's own folder.
func systemProgram(name string) string {
	for _, folder := range []string{"/usr/bin", "/bin"} {
		if path, err := exec.LookPath(filepath.Join(folder, name)); err == nil {
			return path
		}
	}
	return "/usr/bin/" + name
}

// confine checks that the sandbox works, and then tightens it as far as the system allows.
func (s *Sandbox) confine(ctx context.Context) error {
	if err := s.try(ctx, "/bin/sh", "-c", ":"); err != nil {
		return explainRefusal(err, "/proc/sys")
	}
	c := &s.confinement
	adopt := func(part *bool, script string, args ...string) bool {
		*part = true
		*part = s.try(ctx, append([]string{"/bin/sh", "-c", script, "sh"}, args...)...) == nil
		return *part
	}
	const canUseAll = `for path do test -r "$path" || exit; done`
	if os.Geteuid() == 0 && s.user == nil && adopt(&c.asNobody, canUseAll+"; "+canRunAll(s.view.asked), s.view.asked...) {
		adopt(&c.ownCount, ":")
	} else {
		adopt(&c.noNesting, ":")
	}
	if adopt(&c.capFiles, ":") && c.asNobody == c.ownCount {
		// The kernel must enforce the cap, and not count processes outside, as it does before Linux 5.14.
		adopt(&c.capProcesses, `"$1" --nproc=4 /bin/sh -c '(:); :' && ! "$1" --nproc=1 /bin/sh -c '(:); :'`, systemProgram("prlimit"))
	}
	return ctx.Err()
}

// canRunAll gives a script that fails if it may not run, or enter, any of the paths that their owner may.
func canRunAll(paths []string) string {
	tests := []string{":"}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode()&0o100 != 0 {
			tests = append(tests, "test -x "+process.Quote(path))
		}
	}
	return strings.Join(tests, " && ")
}

// try runs a command of our own. If that fails, the error is what it said.
func (s *Sandbox) try(ctx context.Context, words ...string) error {
	return s.withTemp(func(temp string) error {
		limits := process.Limits{Time: time.Minute, Output: 1 << 16}
		result, err := s.runConfined(ctx, &exec.Cmd{Args: words}, s.view.mounts(s.pathOf(temp), ""), nil, limits)
		if err != nil || result.Succeeded() {
			return err
		}
		if said := strings.TrimSpace(string(result.Stderr)); said != "" {
			return errors.New(said)
		}
		return fmt.Errorf("bwrap failed without a word (exit status %d)", result.Status)
	})
}

// Caveat says in one line where this machine falls short, or is empty.
func (s *Sandbox) Caveat() string {
	var reason string
	switch c := s.confinement; {
	case c.capProcesses:
		return ""
	case !c.capFiles:
		reason = "prlimit, from the package util-linux, is missing or does not work"
	case os.Geteuid() == 0 && s.Owner() == nil:
		reason = "commands must run as root; let every user read what they name and what is given to --expose"
	default:
		reason = "this system cannot count one sandbox's processes"
	}
	return "the sandbox can only watch the number of processes, not cap it, since " + reason
}
