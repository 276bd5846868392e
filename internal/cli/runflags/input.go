package runflags

import (
	"context"
	"io"

	"pcat/internal/cli"
)

// An interruptible reader stops waiting when its context ends, so that Ctrl-C works during READ.
type interruptible struct {
	ctx   context.Context
	input io.Reader
}

func (r interruptible) Read(p []byte) (int, error) {
	var n int
	own := make([]byte, len(p)) // an abandoned read must not write to p later
	done := make(chan error, 1)
	go func() {
		var err error
		n, err = r.input.Read(own)
		done <- err
	}()
	select {
	case err := <-done:
		if err != nil && err != io.EOF {
			err = cli.FileError("read", "the program's input", err)
		}
		return copy(p, own[:n]), err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}

// OrTerminal returns input or, if that proves empty and there is a terminal, the keyboard.
// That is how READ works in a pipe, whose standard input has carried the program.
func OrTerminal(input io.Reader) io.Reader { return &fallback{input: input} }

type fallback struct {
	input     io.Reader
	isSettled bool
}

func (f *fallback) Read(p []byte) (int, error) {
	n, err := f.input.Read(p)
	if !f.isSettled && n == 0 && err == io.EOF {
		if terminal, openErr := cli.OpenTerminal(); openErr == nil {
			f.input = terminal
			n, err = terminal.Read(p)
		}
	}
	f.isSettled = true
	return n, err
}
