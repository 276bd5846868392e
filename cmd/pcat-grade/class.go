package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/alecthomas/kong"

	"pcat/internal/cli"
	"pcat/internal/printable"
	"pcat/testsuite/class"
	"pcat/testsuite/grade"
)

type classCommand struct {
	Dir   string `arg:"" help:"The folder that holds a folder for each submission."`
	Again bool   `help:"Grade every submission, even those whose results are up to date."`
}

func (c classCommand) Run(s *settings, command *kong.Context) error {
	config, err := s.config()
	if err != nil {
		return err
	}
	if s.FailFast {
		return errors.New("--fail-fast gives no grade, so class cannot use it")
	}
	// What only changes the look of a report is in here too, since reports are kept.
	description, err := asTOML(command, "jobs", "keep")
	if err != nil {
		return err
	}
	return interruptible(func(ctx context.Context) error {
		course := class.Class{
			Submissions: c.Dir, Results: cmp.Or(s.Output, "pcat-results"), Config: config, Report: s.options(),
			Description: cli.Version() + string(description), KeepSeed: s.Seed == nil, Again: c.Again, Log: os.Stderr,
		}
		if course.Cases, err = s.cases(ctx, os.Stderr); err != nil {
			return orInterrupted(ctx, err)
		}
		course.Grade = func(ctx context.Context, name string, config grade.Config) (*grade.Report, error) {
			return gradeWithProgress(ctx, course.Cases, config, printable.Line(name)+": ")
		}
		book, err := course.Run(ctx)
		if err != nil {
			return orInterrupted(ctx, err)
		}
		if ctx.Err() != nil {
			fmt.Fprintln(os.Stderr, "The finished results are kept; the same command grades the rest.")
			return orInterrupted(ctx, nil)
		}
		fmt.Printf("%s\nThe gradebook and reports are in %s.\n", book.Overview(), course.Results)
		if ungraded := book.Ungraded(); len(ungraded) > 0 {
			return fmt.Errorf("could not grade %s", strings.Join(ungraded, ", "))
		}
		if !book.AllPassed() {
			return cli.Rejected
		}
		return nil
	})
}
