package foreign

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"pcat/cmd/internal/cli"
	"pcat/internal/process"
	"pcat/sexpr"
)

// filter gives the command its input, in a file of the given name if it asks for one, and returns its output.
func (p Phase) filter(input []byte, name string) ([]byte, error) {
	var output treeBuffer
	var err error
	if line, _ := process.Parse(p.Command, ""); line.HasPlaceholder() { // run reports a missing program
		err = p.runOnFile(input, name, nil, &output)
	} else {
		err = p.run("", bytes.NewReader(input), &output)
	}
	if err != nil && !bytes.HasPrefix(bytes.TrimSpace(output.text), []byte("(")) {
		const shown = 4 << 10
		_, _ = os.Stderr.Write(output.text[:min(len(output.text), shown)]) // its complaint may be here
	}
	return output.text, err
}

func (p Phase) runOnFile(contents []byte, name string, stdin io.Reader, stdout io.Writer) error {
	dir, err := os.MkdirTemp("", "pcat-run-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }() // a stray temporary file is no reason to fail the run
	file := filepath.Join(dir, name)
	if err := os.WriteFile(file, contents, 0o600); err != nil {
		return err
	}
	return p.run(file, stdin, stdout)
}

// run passes on the command's exit status if it is one that our own phase could have had.
func (p Phase) run(file string, stdin io.Reader, stdout io.Writer) error {
	line, err := process.Parse(p.Command, "")
	if err != nil {
		return fmt.Errorf("the %s phase: %w", p.Name, err)
	}
	cmd := line.Command(file)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, stdout, os.Stderr
	cmd.Env = append(os.Environ(), p.Syntax.Environment()...)

	// Ctrl-C reaches the command too. Let it have its say before the shell's prompt comes back.
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	switch err = cmd.Run(); {
	case len(interrupts) > 0:
		return cli.Interrupted
	case err == nil, stdout == os.Stdout && brokePipe(cmd.ProcessState):
		return nil
	}
	p.Log.Printf("%s failed: %v", p, err)
	if status := cli.Status(cmd.ProcessState.ExitCode()); cli.Rejected <= status && status <= cli.LimitReached {
		return status
	}
	return cli.Trouble
}

// brokePipe reports whether a process, or the shell that ran it, ended because its reader had gone.
func brokePipe(state *os.ProcessState) bool {
	const shellSignalBase = 128
	if state == nil {
		return false
	}
	status, _ := state.Sys().(syscall.WaitStatus)
	return status.Signaled() && status.Signal() == syscall.SIGPIPE || state.ExitCode() == shellSignalBase+int(syscall.SIGPIPE)
}

// A treeBuffer keeps a command's output, and ends one that writes more than any AST can be.
type treeBuffer struct{ text []byte }

func (b *treeBuffer) Write(p []byte) (int, error) {
	if int64(len(b.text)+len(p)) > sexpr.MaxSize {
		return 0, sexpr.ErrTooLarge
	}
	b.text = append(b.text, p...)
	return len(p), nil
}
