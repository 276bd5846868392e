package runflags

import (
	"context"
	"errors"
	"io"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
)

// An interruptible reader stops waiting when its context ends, so that Ctrl-C works during READ.
type interruptible struct {
	ctx    context.Context
	input  io.Reader
	buffer []byte // its own, because an abandoned read may still fill it
	unread []byte
	err    error
}

func (r *interruptible) Read(p []byte) (int, error) {
	for len(r.unread) == 0 && r.err == nil {
		r.unread, r.err = r.wait()
	}
	if len(r.unread) == 0 {
		return 0, r.err
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *interruptible) wait() ([]byte, error) {
	if r.buffer == nil {
		r.buffer = make([]byte, 128<<10)
	}
	var n int
	var err error
	done := make(chan struct{})
	go func() {
		n, err = r.input.Read(r.buffer)
		close(done)
	}()
	select {
	case <-r.ctx.Done():
		return nil, r.ctx.Err()
	case <-done:
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = fileio.Error("read", "the program's input", err)
	}
	return r.buffer[:n], err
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
