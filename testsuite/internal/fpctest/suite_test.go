package fpctest

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pcat/interp"
	"pcat/testsuite"
	"pcat/testsuite/internal/pascalsuite"
)

func validCases(t *testing.T) []testsuite.Case {
	t.Helper()
	return slices.DeleteFunc(pascalsuite.Runnable(t), func(c testsuite.Case) bool { return c.Fault != nil })
}

func interpret(t *testing.T, c testsuite.Case) string {
	t.Helper()
	var output strings.Builder
	if _, err := interp.RunIR(t.Context(), pascalsuite.Lower(t, c), interp.Options{Input: bytes.NewReader(c.Input), Output: &output}); err != nil {
		t.Error(err)
	}
	return output.String()
}

func needFreePascal(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("fpc"); err != nil {
		t.Skip("fpc is not installed")
	}
}

func TestFreePascalAgrees(t *testing.T) {
	needFreePascal(t)
	t.Parallel()
	all := validCases(t)
	shared := slices.DeleteFunc(slices.Clone(all), func(c testsuite.Case) bool { return groupOf(c.Name) != nil })
	t.Logf("comparing %d of %d programs", len(shared), len(all))
	commands := compileTogether(t, shared)
	for _, c := range shared {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			command, isCompiled := commands[c.Name]
			if !isCompiled {
				var err error
				if command, err = compileAlone(t, c); err != nil {
					t.Fatal(err)
				}
			}
			theirs, err := run(t, command, c)
			if err != nil || theirs != string(c.Output) {
				t.Errorf("Free Pascal writes %q (error: %v), but the case expects %q", theirs, err, c.Output)
			}
			if ours := interpret(t, c); ours != theirs {
				t.Errorf("Free Pascal writes %q, but we write %q", theirs, ours)
			}
		})
	}
}

func TestWhatIsLeftOutDiffers(t *testing.T) {
	needFreePascal(t)
	t.Parallel()
	for _, c := range validCases(t) {
		group := groupOf(c.Name)
		if group == nil || group.isUndefined {
			continue
		}
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			command, err := compileAlone(t, c)
			if err != nil {
				return // to refuse a valid program is to differ
			}
			if theirs, err := run(t, command, c); err == nil && theirs == string(c.Output) {
				t.Errorf("Free Pascal agrees, so take this out of the group %q", group.reason)
			}
		})
	}
}

func TestWhatIsLeftOutExists(t *testing.T) {
	unlisted := map[string]bool{}
	for _, c := range validCases(t) {
		unlisted[c.Name] = true
	}
	for _, group := range leftOut {
		for _, name := range group.names() {
			if !unlisted[name] {
				t.Errorf("%s is no valid case or twin, or is listed twice", name)
			}
			delete(unlisted, name)
		}
	}
}
