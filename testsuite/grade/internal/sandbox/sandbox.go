// Package sandbox confines commands with bubblewrap.
//
// A confined command has no network and sees no other process. Of the files, it sees the
// system's, read-only; an empty /tmp; and a copy of its folder, which it may change.
package sandbox

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"pcat/internal/envvar"
	"pcat/internal/linkfree"
	"pcat/internal/process"
)

// Options says what commands may see besides the system.
type Options struct {
	Dir    string   // where they run, in a copy; an absolute path without links
	Expose []string // further files and folders to show, read-only
	Hide   []string // files and folders to hide, wherever they lie

	// Commands holds the words of each command line. The files that they name are shown, even if they are our tools.
	Commands [][]string

	Scratch *os.Root // a folder outside Dir for the copy and for /tmp, which the caller removes
	User    *Account // who runs the commands, or nil to leave that to the sandbox
}

// An Account is a user other than our own.
type Account struct{ UID, GID int }

// A Sandbox runs the commands of one grading.
type Sandbox struct {
	program     string // bubblewrap
	view        *view
	confinement confinement
	namespaces  namespaces
	scratch     *os.Root
	user        *Account

	work *workFolder
	turn sync.RWMutex // each command shares it, unless it must run alone
}

// New makes a sandbox, tries it, and copies the folder. Close it when done.
func New(ctx context.Context, opts Options) (*Sandbox, error) {
	if runtime.GOOS != "linux" {
		return nil, errors.New("the sandbox needs Linux, with bubblewrap")
	}
	program, err := exec.LookPath("bwrap")
	if err != nil {
		return nil, errors.New("the sandbox needs bwrap, which is not on the PATH; install the package bubblewrap")
	}
	s := &Sandbox{program: program, scratch: opts.Scratch, user: opts.User, work: &workFolder{scratch: opts.Scratch}}
	if s.view, err = newView(opts, s.WorkDir()); err != nil {
		return nil, err
	}
	if err := s.makeFolder(workName); err != nil {
		return nil, err
	}
	if err = s.confine(ctx); err == nil {
		err = s.copyFolder(ctx)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	s.work.settle()
	return s, nil
}

// Close frees what the sandbox holds, but for its files.
func (s *Sandbox) Close() { s.namespaces.close() }

// WorkDir gives the path of the copy, as seen from outside.
func (s *Sandbox) WorkDir() string { return s.pathOf(workName) }

// Owner gives who must own the files that commands are to change, or nil if that is us.
func (s *Sandbox) Owner() *Account {
	if s.confinement.asNobody {
		return &nobody
	}
	return s.user
}

// Build is [Sandbox.Run] for a command that runs alone, and whose files later commands need.
func (s *Sandbox) Build(ctx context.Context, cmd *exec.Cmd, limits process.Limits) (process.Result, error) {
	result, _, err := s.runWatched(ctx, cmd, "", nil, limits)
	s.work.settle()
	return result, err
}

// Run is [process.Run] in the sandbox, within its quotas. The command may also change
// inputFolder, which is empty or the name of a folder in Options.Scratch.
func (s *Sandbox) Run(ctx context.Context, cmd *exec.Cmd, inputFolder string, input []byte, limits process.Limits) (process.Result, error) {
	s.turn.RLock()
	result, crowded, err := s.runWatched(ctx, cmd, inputFolder, input, limits)
	s.turn.RUnlock()
	if !crowded || err != nil {
		return result, err
	}
	// Any command may have filled the working folder. Only one that does so by itself is to blame.
	s.turn.Lock()
	defer s.turn.Unlock()
	s.work.clear()
	if result, crowded, err = s.runWatched(ctx, cmd, inputFolder, input, limits); crowded {
		s.work.clear()
	}
	return result, err
}

// runWatched runs cmd once. It is crowded if it went over a quota by what is in the working folder.
func (s *Sandbox) runWatched(ctx context.Context, cmd *exec.Cmd, inputFolder string, input []byte, limits process.Limits) (result process.Result, crowded bool, err error) {
	err = s.withTemp(func(temp string) error {
		w := watch{work: s.work, own: []string{temp, inputFolder}}
		limits.Quota = w.excess
		mounts := s.view.mounts(s.pathOf(temp), s.pathOf(inputFolder))
		if result, err = s.runConfined(ctx, cmd, mounts, input, limits); err == nil {
			w.conclude(&result)
		}
		crowded = w.crowded
		return err
	})
	return result, crowded, err
}

// withTemp calls use with the name of a new folder in the scratch folder, which holds tmp and shm.
func (s *Sandbox) withTemp(use func(temp string) error) error {
	path, err := os.MkdirTemp(s.scratch.Name(), "temp")
	if err != nil {
		return err
	}
	temp := filepath.Base(path)
	defer func() { _ = linkfree.RemoveAll(s.scratch, temp) }() // the caller of New removes whatever is left
	if err := errors.Join(s.give(temp), s.makeFolder(temp+"/tmp"), s.makeFolder(temp+"/shm")); err != nil {
		return err
	}
	return use(temp)
}

func (s *Sandbox) makeFolder(name string) error {
	if err := s.scratch.Mkdir(name, 0o700); err != nil {
		return err
	}
	return s.give(name)
}

// give makes something in the scratch folder the commands' own.
func (s *Sandbox) give(name string) error {
	if owner := s.Owner(); owner != nil {
		return s.scratch.Lchown(name, owner.UID, owner.GID)
	}
	return nil
}

// pathOf gives the path of something in the scratch folder, or "" for no name.
func (s *Sandbox) pathOf(name string) string {
	if name == "" {
		return ""
	}
	return filepath.Join(s.scratch.Name(), name)
}

// runConfined runs inner under bubblewrap.
func (s *Sandbox) runConfined(ctx context.Context, inner *exec.Cmd, mounts []string, input []byte, limits process.Limits) (result process.Result, err error) {
	settings, restore := publicSettings(inner.Environ())
	words := slices.Concat([]string{s.program}, s.confinement.options(), mounts, []string{"--"}, s.confinement.wrappers(), restore, inner.Args)
	if s.confinement.ownCount {
		namespace, err := s.namespaces.take()
		if err != nil {
			return result, err
		}
		defer func() {
			if result.Ending == process.Exited && !cannotFork.Match(result.Stderr) {
				s.namespaces.giveBack(namespace)
			} else {
				_ = namespace.Close() // processes that are still dying would count against the next command
			}
		}()
		words = append(entering(namespace), words...)
	}
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Env = "/", settings
	if s.user != nil {
		process.SetUser(cmd, s.user.UID, s.user.GID)
	}
	return process.Run(ctx, cmd, input, limits)
}

// publicSettings keeps what a submission may see of the environment. LD_LIBRARY_PATH may name the
// submission's own folder, so the programs that confine it go without; restore is a command that sets it.
func publicSettings(environment []string) (settings, restore []string) {
	for _, setting := range environment {
		switch name, _, _ := strings.Cut(setting, "="); name {
		case "PATH", "LANG", "LC_ALL", "TZ", envvar.Edition, envvar.Language, envvar.Dialect,
			"JAVA_HOME", "CLASSPATH", "PYTHONPATH", "GOROOT", "RUSTUP_HOME":
			settings = append(settings, setting)
		case "LD_LIBRARY_PATH":
			restore = []string{systemProgram("env"), setting}
		}
	}
	return append(settings, "HOME=/tmp", "TMPDIR=/tmp"), restore
}

// CanStart reports whether a command in the sandbox would find the program, and its interpreter.
func (s *Sandbox) CanStart(ctx context.Context, program string) bool {
	const script = `path=$(command -v "$1") && test -f "$path" && test -x "$path" || exit
		line=$(head -c 256 "$path" | head -n 1)
		case $line in '#!'*"$2") exit 1 ;; '#!'*) set -f -- ${line#??}; test -x "$1" ;; esac`
	return s.try(ctx, "/bin/sh", "-c", script, "sh", program, "\r") == nil
}
