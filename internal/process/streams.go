package process

import (
	"bytes"
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"sync"
)

// streams are a command's standard input, output and error. Package exec would wait until
// every process had closed them, which a forgotten child never does.
type streams struct {
	ours, theirs [3]*os.File
	out, err     capture
	flooded      chan struct{} // receives when a capture is full
	reading      sync.WaitGroup
}

func openStreams() (*streams, error) {
	s := &streams{flooded: make(chan struct{}, 2)}
	var errs [3]error
	s.theirs[0], s.ours[0], errs[0] = os.Pipe()
	s.ours[1], s.theirs[1], errs[1] = os.Pipe()
	s.ours[2], s.theirs[2], errs[2] = os.Pipe()
	if err := errors.Join(errs[:]...); err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

func (s *streams) attach(cmd *exec.Cmd) {
	cmd.Stdin, cmd.Stdout, cmd.Stderr = s.theirs[0], s.theirs[1], s.theirs[2]
	shareWithUser(cmd, s.theirs[:])
}

// serve feeds and reads the started command.
func (s *streams) serve(input []byte, limit int64) {
	closeAll(s.theirs[:])
	go func() {
		_, _ = s.ours[0].Write(input) // a command need not read its input
		closeAll(s.ours[:1])
	}()
	if limit <= 0 {
		limit = math.MaxInt64 - 1
	}
	for i, c := range []*capture{&s.out, &s.err} {
		s.reading.Go(func() {
			if c.fill(s.ours[i+1], limit); c.clipped {
				s.flooded <- struct{}{}
			}
		})
	}
}

// collect returns what the command wrote, without waiting for more.
func (s *streams) collect() (stdout, stderr []byte, clipped bool) {
	stopWaiting(s.ours[1])
	stopWaiting(s.ours[2])
	s.reading.Wait()
	return s.out.Bytes(), s.err.Bytes(), s.out.clipped || s.err.clipped
}

func (s *streams) close() {
	closeAll(s.ours[:])
	closeAll(s.theirs[:])
}

func closeAll(pipes []*os.File) {
	for _, pipe := range pipes {
		_ = pipe.Close() // it may be closed already
	}
}

// A capture keeps the start of one stream.
type capture struct {
	bytes.Buffer
	clipped bool
}

func (c *capture) fill(pipe *os.File, limit int64) {
	if _, err := c.ReadFrom(io.LimitReader(pipe, limit+1)); err != nil {
		_, _ = c.ReadFrom(io.LimitReader(leftovers(pipe), limit+1-int64(c.Len()))) // any error is the end
	}
	if c.clipped = int64(c.Len()) > limit; c.clipped {
		c.Truncate(int(limit))
	}
}
