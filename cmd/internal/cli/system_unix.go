//go:build !windows

package cli

import (
	"errors"
	"syscall"
)

const terminalPath = "/dev/tty"

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
