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
	limit        int64
	flooded      chan struct{} // receives when a capture is full
	reading      sync.WaitGroup
	started      bool // whether reading has
}

func openStreams(limit int64) (*streams, error) {
	if limit <= 0 {
		limit = math.MaxInt64 - 1
	}
	s := &streams{limit: limit, flooded: make(chan struct{}, 2)}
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
	shareWithUser(s.theirs[:])
}

// pipeSize is the least that a pipe holds, on any system.
const pipeSize = 4096

// feed gives the started command its input.
func (s *streams) feed(input []byte) {
	write := func() {
		_, _ = s.ours[0].Write(input) // a command need not read its input
		closeAll(s.ours[:1])
	}
	if len(input) < pipeSize {
		write()
	} else {
		go write()
	}
	closeAll(s.theirs[:])
}

// read starts to read the command's output as it comes.
func (s *streams) read() {
	s.started = true
	for i, c := range []*capture{&s.out, &s.err} {
		s.reading.Go(func() {
			if c.fill(s.ours[i+1], s.limit); c.clipped {
				s.flooded <- struct{}{}
			}
		})
	}
}

// collect returns what the command wrote, without waiting for more.
func (s *streams) collect() (stdout, stderr []byte, clipped bool) {
	stopWaiting(s.ours[1])
	stopWaiting(s.ours[2])
	if s.reading.Wait(); !s.started {
		s.out.fill(s.ours[1], s.limit)
		s.err.fill(s.ours[2], s.limit)
	}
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
