// Package cmd_test runs the built tools as a user would.
package cmd_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain builds every tool, and puts them first on the PATH.
func TestMain(m *testing.M) {
	bin, err := os.MkdirTemp("", "pcat-bin-")
	if err == nil {
		err = buildTools(bin)
	}
	status := 1
	if err == nil {
		status = m.Run()
	}
	if err = errors.Join(err, os.RemoveAll(bin)); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(status)
}

func buildTools(bin string) error {
	build := exec.Command("go", "build", "-o", bin+string(filepath.Separator), "./...")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("building the tools: %w\n%s", err, output)
	}
	return errors.Join(
		os.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH")),
		os.Unsetenv("PCAT_EDITION"),
	)
}

// TestScripts runs testdata/script. In a script, $ROOT is the checkout.
func TestScripts(t *testing.T) {
	root, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:       filepath.Join("testdata", "script"),
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus},
		Condition: condition,
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", root)
			return nil
		},
	})
}

// condition adds [sandbox] to the scripts' conditions: bubblewrap is installed, and the system lets it work.
// It also adds [gdb], which is the same for that debugger, and [root].
func condition(name string) (bool, error) {
	if name == "root" {
		return os.Geteuid() == 0, nil
	}
	if name == "gdb" {
		return exec.Command("gdb", "-nx", "-batch", "-ex", "run", "true").Run() == nil, nil
	}
	if name != "sandbox" {
		return false, fmt.Errorf("unknown condition %q", name)
	}
	return exec.Command("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true").Run() == nil, nil
}

// expectStatus is the script command "status N PROGRAM ARGS...".
func expectStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N program [args...]")
	}
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
