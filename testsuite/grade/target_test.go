//go:build unix

package grade_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

func forTarget(t *testing.T, target string, phase grade.Phase, command string) grade.Config {
	t.Helper()
	if program := map[string]string{"c": "cc", "mips": "spim"}[target]; program != "" {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(err)
		}
	}
	config := only(phase, command)
	config.Target, config.Rules.NoHabits = target, true
	return config
}

// A generator that always prints the same code fails on its first case with that code's own flaw.
func TestFlawsOfCodeForATarget(t *testing.T) {
	const start = ".text\nmain:\n"
	for _, test := range []struct {
		name, target, code string
		status             grade.Status
		says               string
	}{
		{"a wrong instruction", "mips", start + "frob $a0, 5\njr $ra", grade.Fail, `(?s)malformed MIPS.*syntax error.* 3 \| frob \$a0, 5`},
		{"a missing operand", "mips", start + "li $a0\njr $ra", grade.Fail, `(?s)malformed MIPS.* 3 \| li \$a0`},
		{"a wrong constant", "mips", start + "sll $a0, $a0, 99\njr $ra", grade.Fail, `(?s)malformed MIPS.* 3 \| sll`},
		{"an undefined label", "mips", start + "nop\nj nowhere", grade.Fail, `(?s)label nowhere is not defined.* 4 \| j nowhere`},
		{"no main", "mips", ".text\nstart: jr $ra", grade.Fail, `label main is not defined`},
		{"an ignored exception", "mips", start + "lw $a0, 0($zero)\njr $ra", grade.Crash, `MIPS that crashed: exception: Bad data address`},
		{"endless exceptions", "mips", start + "jr $zero", grade.Crash, `exception: Bad instruction address`},
		{"no exit", "mips", start + "nop", grade.Crash, `non-instruction`},
		{"a full heap", "mips", start + "li $a0, 2000000000\nli $v0, 9\nsyscall\njr $ra", grade.Crash, `data segment is full`},
		{"a compiler's error", "c", "int main(void) {\n  return x;\n}", grade.Fail, `(?s)malformed C.* 2 \|   return x;`},
		{"a linker's error", "c", "void absent(void);\nint main(void) { absent(); }", grade.Fail, `(?is)malformed C.*undefined`},
		{"a signal", "sh", "kill -SEGV $$", grade.Crash, `code that crashed: segmentation fault`},
		{"a status", "sh", "exit 7", grade.Fail, `code that stops a valid program, with exit status 7`},
		{"endless output", "sh", "yes", grade.Fail, `code that printed too much output: more than 10\d{5} bytes`},
		{"nothing", "sh", "", grade.Fail, `printed no code`},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			got := run(t, []testsuite.Case{prints}, forTarget(t, test.target, grade.Emit, printing(test.code))).Cases[0]
			if got.Failure == nil {
				t.Fatalf("got %s", got.Status)
			}
			if said := got.Failure.Reason + "\n" + got.Failure.Difference; got.Status != test.status || !regexp.MustCompile(test.says).MatchString(said) {
				t.Errorf("got %s, %q; want %s, %q", got.Status, said, test.status, test.says)
			}
		})
	}
}

// compilerBut compiles for the target sh, but does as the command says for a program with a syntax or type error.
func compilerBut(command string) string {
	return `source=$(cat); case "$source" in *'1 +)'*|*'NOT 1'*) ` + command + `;; *) ` +
		`printf "cat >\"\$0.pcat\" <<'EOF'\n%s\nEOF\n" "$source"; ` + printing(fake("plain", grade.Whole)+` "$0.pcat"`) + ";; esac"
}

func TestAWholeCompilersRejections(t *testing.T) {
	for command, want := range map[string]string{
		"exit 1":                                         "",
		"echo Error at line 5 >&2; echo true":            "",
		"echo Error at line 5: no good":                  "",
		"echo Error at line 2 >&2; exit 1":               "but the fault is on line 5",
		"echo true":                                      "accepted a program",
		"echo '# Error at line 5'; echo 'kill -SEGV $$'": "accepted a program",
		"kill -SEGV $$":                                  "crashed",
	} {
		for _, c := range run(t, few, forTarget(t, "sh", grade.Whole, compilerBut(command))).Cases {
			want, got := want, ""
			if c.Kind == grade.Valid || c.Kind == grade.RuntimeFault {
				want = ""
			}
			if c.Failure != nil {
				got = c.Failure.Reason
			}
			if (got == "") != (want == "") || !strings.Contains(got, want) {
				t.Errorf("%q on %s: got %q, want %q", command, c.Name, got, want)
			}
		}
	}
}

func TestEndlessCodeTimesOut(t *testing.T) {
	config := forTarget(t, "sh", grade.Emit, printing("sleep 60"))
	config.Timeout = time.Second
	if got := run(t, []testsuite.Case{prints}, config).Cases[0]; got.Status != grade.Timeout {
		t.Errorf("got %s, %+v", got.Status, got.Failure)
	}
}

func TestABrokenTargetGivesNoGrade(t *testing.T) {
	bin := t.TempDir()
	if err := os.WriteFile(filepath.Join(bin, "spim"), []byte("#!/bin/sh\necho no exception handler >&2\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin)
	for target, want := range map[string]string{
		"mips":              "spim does not work.*no exception handler",
		"c":                 "cannot run cc.*package gcc",
		"mipz":              "--target is c, mips or a command.*cannot run mipz",
		"cd . && absent {}": "cannot start a program",
	} {
		config := only(grade.Emit, "exit 1")
		config.Target = target
		if _, err := grade.Run(t.Context(), few, config); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("--target %s: got %v, want %q", target, err, want)
		}
	}
}
