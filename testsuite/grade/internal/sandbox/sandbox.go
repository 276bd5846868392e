// Package sandbox confines commands with bubblewrap.
//
// A confined command has no network and sees no other process. Of the files, it sees the
// system's, read-only; an empty /tmp; and its own folder, which it may change.
package sandbox

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"strings"
)

// Options says what commands may see besides the system.
type Options struct {
	Dir    string   // where they run
	Expose []string // further files and folders to show, read-only
	Hide   []string // files and folders to hide, wherever they lie

	// Commands holds the words of each command line. The files that they name are shown, even if they are our tools.
	Commands [][]string
}

// A Sandbox holds bubblewrap's command line.
type Sandbox struct {
	program string
	args    []string
}

var systemFolders = []string{"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/etc", "/opt", "/nix"}

// secrets are hidden because a grader run by root could read them.
var secrets = []string{"/etc/shadow", "/etc/shadow-", "/etc/gshadow", "/etc/gshadow-", "/etc/ssh", "/etc/ssl/private"}

// New makes a sandbox, and tries it.
func New(ctx context.Context, opts Options) (*Sandbox, error) {
	if runtime.GOOS != "linux" {
		return nil, errors.New("the sandbox needs Linux, with bubblewrap")
	}
	program, err := exec.LookPath("bwrap")
	if err != nil {
		return nil, errors.New("the sandbox needs bwrap, which is not on the PATH; install the package bubblewrap")
	}
	args, err := mounts(opts)
	if err != nil {
		return nil, err
	}
	box := &Sandbox{program, append([]string{"--unshare-all", "--die-with-parent", "--cap-drop", "ALL"}, args...)}
	trial := exec.CommandContext(ctx, "/bin/sh", "-c", ":")
	box.Confine(trial, "")
	if said, err := trial.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("the sandbox does not work here, perhaps for want of user namespaces: %s (%w)", bytes.TrimSpace(said), err)
	}
	return box, nil
}

// Confine changes cmd to run in the sandbox, where it may also use the folder scratch, if any.
func (s *Sandbox) Confine(cmd *exec.Cmd, scratch string) {
	args := append([]string{s.program}, s.args...)
	if scratch != "" {
		args = append(args, "--bind", scratch, scratch)
	}
	cmd.Args = slices.Concat(args, []string{"--remount-ro", "/", "--"}, cmd.Args)
	cmd.Path = s.program
	cmd.Env = append(slices.DeleteFunc(cmd.Environ(), isPrivate), "HOME=/tmp", "TMPDIR=/tmp")
}

// isPrivate reports whether a setting of the environment might be one that a submission should not see.
func isPrivate(setting string) bool {
	name, _, _ := strings.Cut(setting, "=")
	public := []string{"PATH", "LANG", "LC_ALL", "TZ", "PCAT_EDITION", "JAVA_HOME", "CLASSPATH", "PYTHONPATH",
		"LD_LIBRARY_PATH", "GOROOT", "RUSTUP_HOME"}
	return !slices.Contains(public, name)
}
