package bugtest

import "testing"

func TestComplaintsOfEachShell(t *testing.T) {
	for line, want := range map[string]bool{
		"/bin/sh: 1: ./x: not found":                                         true,
		"/bin/sh: line 1: x: command not found":                              true,
		"/bin/sh: ./x: No such file or directory":                            true,
		"sh: 0: cannot open x.sh: No such file":                              true,
		"zsh:1: command not found: x":                                        true,
		"timeout: failed to run command './x': No such file or directory":    true,
		"env: 'x': No such file or directory":                                true,
		"'x' is not recognized as an internal or external command,":          true,
		"prog.pcat: line 3: total: not found":                                false,
		"error: symbol total: not found":                                     false,
		"rm: cannot remove 'a.out': No such file or directory":               false,
		"/bin/sh: line 1: 77 Segmentation fault (core dumped) ./x prog.pcat": false,
	} {
		if got := complaintIn([]byte("first\r\n" + line + "\r\nlast")); (got == line) != want || !want && got != "" {
			t.Errorf("%q gave %q", line, got)
		}
	}
}
