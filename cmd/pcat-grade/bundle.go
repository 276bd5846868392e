package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"
	"time"

	"github.com/alecthomas/kong"

	"pcat/cmd/internal/assignment"
	"pcat/cmd/internal/configfile"
	"pcat/cmd/internal/suites"
	"pcat/internal/fileio"
	"pcat/testsuite/bundle"
)

type bundleCommand struct {
	Binary string `placeholder:"FILE" help:"A pcat-grade for Linux on amd64, if this one is not."`
	Setup  string `placeholder:"CMD" help:"A command that installs what submissions need, as in 'apt-get install -y default-jdk'."`
}

func (c bundleCommand) Run(s *assignment.Settings, command *kong.Context) error {
	s.Output = cmp.Or(s.Output, "autograder.zip")
	if _, err := s.Grading(); err != nil {
		return err
	}
	if s.FailFast {
		return errors.New("--fail-fast gives no grade, so a bundle cannot use it")
	}
	if _, err := s.Cases(context.Background(), os.Stderr); err != nil { // better now than with the first submission
		return err
	}
	contents := bundle.Contents{Setup: c.Setup, Target: s.Target, Suites: map[string]string{}}
	var err error
	if contents.Binary, err = bundle.ReadBinary(c.Binary); err != nil {
		return err
	}
	for i, dirs := range [][]string{s.Suite, s.Hidden} {
		for j, dir := range slices.Clone(dirs) {
			dirs[j] = path.Join("suites", fmt.Sprintf("%d-%d", i, j), suites.FolderName(dir))
			contents.Suites[dirs[j]] = dir
		}
	}
	// Gradescope allows 10 minutes, half a processor and 768 MB, however many processors it shows.
	s.Budget.Duration = cmp.Or(s.Budget.Duration, 8*time.Minute)
	s.MaxMemory = cmp.Or(s.MaxMemory, 512<<20)
	s.Jobs = cmp.Or(s.Jobs, 1)
	if contents.Settings, err = configfile.Encode(command, "sandbox", "expose", "user", "format", "keep"); err != nil {
		return err
	}
	c.warn(s)
	if err := fileio.Write(s.Output, contents.Write); err != nil {
		return err
	}
	if !fileio.IsStandard(s.Output) {
		fmt.Fprintf(os.Stderr, "Wrote %s; upload it under Configure Autograder.\n", s.Output)
	}
	return nil
}

// warn points out the settings that will not work on Gradescope as they do here.
func (c bundleCommand) warn(s *assignment.Settings) {
	for _, name := range bundle.LeftBehind([]string{s.Build, s.Compile, s.Lex, s.Parse, s.Check, s.Lower, s.Emit, s.Target, s.Interp, s.Whole, s.Ppr}, c.Setup) {
		fmt.Fprintf(os.Stderr, "%s: warning: a command names %s, which is not in the bundle; on Gradescope, "+
			"commands find only the submission and what --setup installs\n", tool.Name, name)
	}
	if s.Sandbox {
		fmt.Fprintf(os.Stderr, "%s: note: the bundle does not use --sandbox; it runs submissions as the user nobody instead, with Gradescope's network\n", tool.Name)
	}
}
