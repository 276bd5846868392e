package cli

import (
	"fmt"
	"os"

	"golang.org/x/term"
)

// IsTerminal reports whether a person is at the other end of f.
func IsTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// UseColor reports whether what is written to f should be coloured.
func UseColor(f *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && IsTerminal(f)
}

// OpenTerminal opens the keyboard of the process's terminal, whatever standard input is.
func OpenTerminal() (*os.File, error) { return os.Open(terminalPath) }

// explainWait keeps a tool that was given no file from seeming to hang.
func explainWait() {
	if IsTerminal(os.Stdin) {
		fmt.Fprintln(os.Stderr, "(reading standard input; Ctrl-D ends it, and --help shows how to name a file)")
	}
}
