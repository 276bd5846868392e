package main

import (
	"bufio"
	"errors"
	"io"
	"time"

	"pcat/diag"
)

// patience is how long to wait for what follows the tree. It may be a person, who needs the prompt first.
const patience = 500 * time.Millisecond

// awaitRest waits a little for the text after the tree to start or end, and then returns it.
// That lets the earlier phase finish writing, and finds a surplus parenthesis before the run.
func awaitRest(text io.Reader) (io.Reader, error) {
	r := &awaited{text: bufio.NewReader(text), ready: make(chan struct{})}
	go func() {
		_, r.err = r.text.Peek(1)
		close(r.ready)
	}()
	select {
	case <-r.ready:
		if _, malformed := errors.AsType[diag.List](r.err); malformed {
			return nil, r.err
		}
	case <-time.After(patience):
	}
	return r, nil
}

type awaited struct {
	text  *bufio.Reader
	ready chan struct{} // closed once there is text, or err
	err   error
}

func (r *awaited) Read(p []byte) (int, error) {
	if <-r.ready; r.err != nil {
		return 0, r.err
	}
	return r.text.Read(p)
}
