//go:build unix

package process

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func run(t *testing.T, text, file, input string, limits Limits) Result {
	t.Helper()
	line, err := Parse(text, "")
	if err != nil {
		t.Fatal(err)
	}
	result, err := Run(t.Context(), line.Command(file), []byte(input), limits)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestFileReachesTheCommandUnchanged(t *testing.T) {
	const file = `a b'c"$d;*`
	for _, test := range []struct {
		line, want string
		simple     bool
	}{
		{`printf %s,`, file + ",", true},
		{`printf '%s,' {} "x y" ''`, file + ",x y,,", true},
		{`printf %s, "<{}>" {}.out`, "<" + file + ">," + file + ".out,", true},
		{`true && printf %s,`, file + ",", false},
		{`printf %s, {} '{}' "{}" \' {} | cat`, strings.Repeat(file+",", 3) + "'," + file + ",", false},
		{`X=1 printf %s, {}`, file + ",", false},
	} {
		if got := run(t, test.line, file, "", Limits{}); string(got.Stdout) != test.want {
			t.Errorf("%s printed %q and %q, want %q", test.line, got.Stdout, got.Stderr, test.want)
		}
		line, _ := Parse(test.line, "")
		if line.IsSimple() != test.simple {
			t.Errorf("%s: IsSimple() = %v", test.line, line.IsSimple())
		}
		if got, _ := exec.Command("sh", "-c", line.Text(file)).Output(); string(got) != test.want {
			t.Errorf("%s printed %q, want %q", line.Text(file), got, test.want)
		}
	}
}

func TestProgramsThatCannotStartAreExplained(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"crlf": "#!/bin/sh\r\n", "lost": "#!/no/where\n", "bare": "echo hi\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.WriteFile(filepath.Join(dir, "plain"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		" ": "empty", "./gone -x": "no such file", "gone-for-good | cat": "PATH", "bare": "./bare",
		"./plain": "chmod", "./crlf": "carriage return", "./lost": "/no/where", "/tmp": "directory",
	} {
		if _, err := Parse(text, dir); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) = %v, want a mention of %q", text, err, want)
		}
	}
	line, _ := Parse("./bare", dir)
	if got, err := line.Command("").Output(); string(got) != "hi\n" {
		t.Errorf("a script with no #! line printed %q, %v", got, err)
	}
}

func TestEndings(t *testing.T) {
	limits := Limits{Time: time.Minute, Memory: 32 << 20, Output: 1000}
	for line, want := range map[string]Ending{
		"exit 3":                              Exited,
		"kill -SEGV $$":                       Signaled,
		"yes":                                 OutOfOutput,
		"yes >&2":                             OutOfOutput,
		"head -c 1001 /dev/zero":              OutOfOutput,
		"head -c 1000 /dev/zero":              Exited,
		`x=x; while :; do x=$x$x; done | cat`: OutOfMemory,
	} {
		if got := run(t, line, "", "", limits); got.Ending != want || len(got.Stdout) > 1000 {
			t.Errorf("%s: ending %d with %d bytes, want ending %d", line, got.Ending, len(got.Stdout), want)
		}
	}
	if got := run(t, "echo so far; sleep 600", "", "", Limits{Time: 300 * time.Millisecond}); got.Ending != OutOfTime {
		t.Errorf("a sleeper ended with %+v", got)
	}
}

func TestLargeInput(t *testing.T) {
	input := strings.Repeat("0123456789", 100_000)
	if got := run(t, "cat", "", input, Limits{}); string(got.Stdout) != input {
		t.Errorf("cat gave back %d bytes of %d", len(got.Stdout), len(input))
	}
	if got := run(t, "true", "", input, Limits{}); !got.Succeeded() {
		t.Errorf("a command that reads nothing ended with %+v", got)
	}
}

// awaitEnd fails unless the process whose id a command printed is gone, or soon goes.
func awaitEnd(t *testing.T, printed []byte) {
	t.Helper()
	id := strings.TrimSpace(string(printed))
	if id == "" {
		t.Fatal("the command printed no id")
	}
	for range 500 {
		if state, _ := exec.Command("ps", "-o", "stat=", "-p", id).Output(); len(state) == 0 || state[0] == 'Z' {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Errorf("process %s is still running", id)
}

func TestAForgottenChildIsEndedNotAwaited(t *testing.T) {
	awaitEnd(t, run(t, "sleep 6000 & echo $!", "", "", Limits{}).Stdout)
}

func TestADaemonIsNotAwaited(t *testing.T) {
	if _, err := exec.LookPath("setsid"); err != nil {
		t.Skip("no setsid")
	}
	endOrphans := AdoptOrphans()
	got := run(t, `setsid sh -c 'echo $$; touch "$0"; exec sleep 6000' {} & until [ -e {} ]; do sleep 0.01; done`,
		filepath.Join(t.TempDir(), "started"), "", Limits{})
	endOrphans()
	awaitEnd(t, got.Stdout)
}

func TestCancellingEndsTheFamily(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	started := filepath.Join(t.TempDir(), "started")
	go func() {
		defer cancel()
		for _, err := os.Stat(started); err != nil && ctx.Err() == nil; _, err = os.Stat(started) {
			time.Sleep(time.Millisecond)
		}
	}()
	line, _ := Parse("sleep 6000 & echo $!; touch {}; wait", "")
	got, err := Run(ctx, line.Command(started), nil, Limits{})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("error %v, want cancellation", err)
	}
	awaitEnd(t, got.Stdout)
}
