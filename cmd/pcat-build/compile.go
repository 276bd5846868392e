package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/internal/process"
)

// compile runs the C compiler on what emit writes, in a scratch folder, and copies the program to output.
func compile(emit func(io.Writer) error, output string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	scratch, err := os.MkdirTemp("", "pcat-build-")
	if err != nil {
		return fileio.Error("make a folder in", os.TempDir(), err)
	}
	defer func() { err = cmp.Or(err, os.RemoveAll(scratch)) }()

	source, built := filepath.Join(scratch, "program.c"), filepath.Join(scratch, "program")
	if err := fileio.Write(source, emit); err != nil {
		return err
	}
	compiler := cmp.Or(strings.TrimSpace(os.Getenv("CC")), "cc")
	command, err := commandOf(compiler, source, built)
	if err != nil {
		return err
	}
	// A compiler that Ctrl-C ends cannot remove its own files, so they go in our folder.
	command.Env = append(command.Environ(), "TMPDIR="+scratch)
	result, err := process.Run(ctx, command, nil, process.Limits{})
	_, _ = os.Stderr.Write(append(result.Stdout, result.Stderr...)) // there is nowhere left to complain
	switch {
	case ctx.Err() != nil:
		return cli.Interrupted
	case err != nil:
		return fmt.Errorf("cannot run the C compiler, %s: %w", compiler, err)
	case !result.Succeeded():
		return fmt.Errorf("the C compiler, %s, failed; pcat-emit --to c shows what it was given", compiler)
	}
	program, err := os.ReadFile(built)
	if errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("the C compiler, %s, made no program", compiler)
	} else if err != nil {
		return fileio.Error("read", built, err)
	}
	return fileio.WriteExecutable(output, func(w io.Writer) error {
		_, err := w.Write(program)
		return err
	})
}

// commandOf reads $CC and $CFLAGS as a shell would, as make does.
func commandOf(compiler, source, built string) (*exec.Cmd, error) {
	words := []string{compiler, "-O2", "-pthread", os.Getenv("CFLAGS"), "-o", process.Quote(built), process.Quote(source), "-lm"}
	line, err := process.Parse(strings.Join(words, " "), "")
	if err != nil {
		return nil, fmt.Errorf("there is no C compiler: %w\n  help: install gcc or clang, or set CC to one; pcat-run needs none", err)
	}
	return line.Command(""), nil
}
