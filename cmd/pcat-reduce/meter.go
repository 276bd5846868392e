package main

import (
	"bytes"
	"fmt"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/testsuite/reduce"
)

// A meter keeps the latest status, and shows it on a terminal.
type meter struct {
	reduce.Status
	original []byte
	visible  bool
	width    int // of the longest line shown
}

func newMeter(original []byte) *meter {
	return &meter{Status: reduce.Status{Best: original}, original: original, visible: cli.IsTerminal(os.Stderr)}
}

func (m *meter) update(status reduce.Status) {
	if m.Status = status; m.visible {
		m.width = max(m.width, len(m.String()))
		fmt.Fprintf(os.Stderr, "\r%-*s", m.width, m)
	}
}

func (m *meter) erase() {
	if m.width > 0 {
		fmt.Fprintf(os.Stderr, "\r%*s\r", m.width, "")
	}
}

func (m *meter) String() string {
	return fmt.Sprintf("lines %d -> %d, bytes %d -> %d, tests run %d",
		countLines(m.original), countLines(m.Best), len(m.original), len(m.Best), m.Tests)
}

func countLines(source []byte) int {
	return 1 + bytes.Count(bytes.TrimRight(source, "\n"), []byte("\n"))
}
