package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/alecthomas/kong"

	"pcat/cmd/internal/assignment"
	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/configfile"
	"pcat/cmd/internal/results"
	"pcat/cmd/internal/suites"
	"pcat/internal/printable"
	"pcat/internal/process"
	"pcat/internal/version"
	"pcat/testsuite/class"
	"pcat/testsuite/grade"
)

type rosterFlags struct {
	Roster string `placeholder:"FILE" help:"Fill in a copy of this gradebook from Canvas, or grading worksheet from Moodle."`
	Column string `placeholder:"TITLE" help:"The assignment's column in it, if there is more than one."`
}

func (f rosterFlags) roster() class.Roster { return class.Roster{File: f.Roster, Column: f.Column} }

type classCommand struct {
	Submissions string      `arg:"" help:"The platform's download, as a zip or a folder; or a folder with a folder or an archive for each student."`
	Again       bool        `help:"Grade every submission, even those whose results are up to date."`
	Shard       class.Shard `placeholder:"K/N" help:"Grade only part K of N, counting from 1."`
	rosterFlags
}

func (c classCommand) Run(s *assignment.Settings, command *kong.Context) error {
	config, err := s.Grading()
	if err != nil {
		return err
	}
	if s.FailFast {
		return errors.New("--fail-fast gives no grade, so class cannot use it")
	}
	description, err := describe(s, command)
	if err != nil {
		return err
	}
	return interruptible(func(ctx context.Context) error {
		course := class.Class{
			Submissions: c.Submissions, Results: cmp.Or(s.Output, results.ClassFolder), Roster: c.roster(), Shard: c.Shard,
			Config: config, Shared: s.Expose, Report: s.ReportOptions(),
			Description: description, KeepSeed: s.Seed == nil, Again: c.Again, Log: os.Stderr,
		}
		if course.Cases, err = s.Cases(ctx, os.Stderr); err != nil {
			return orInterrupted(ctx, err)
		}
		course.Grade = func(ctx context.Context, name string, config grade.Config) (*grade.Report, error) {
			defer process.AdoptOrphans()()
			return assignment.GradeWithProgress(ctx, course.Cases, config, printable.Line(name)+": ")
		}
		book, err := course.Run(ctx)
		if err != nil {
			return orInterrupted(ctx, err)
		}
		if ctx.Err() != nil {
			fmt.Fprintln(os.Stderr, "The finished results are kept; the same command grades the rest.")
			return orInterrupted(ctx, nil)
		}
		return announce(book, course.Results)
	})
}

// describe spells the settings that saved results depend on. What only changes the look of a report is
// among them, since reports are kept. Paths are not, since they differ between the machines of shards.
func describe(s *assignment.Settings, command *kong.Context) (string, error) {
	table, err := configfile.Encode(command, "jobs", "keep", "seed", "suite", "hidden", "expose")
	description := version.String() + "\n" + string(table)
	for _, path := range s.Expose {
		description += "\n" + suites.FolderName(path)
	}
	return description, err
}

// announce prints the overview, and gives the exit status.
func announce(book *class.Gradebook, folder string) error {
	fmt.Printf("%s\nThe gradebook and reports are in %s.\n", book.Overview(), folder)
	if ungraded := book.Ungraded(); len(ungraded) > 0 {
		return fmt.Errorf("could not grade %s", strings.Join(ungraded, ", "))
	}
	if !book.AllPassed() {
		return cli.Rejected
	}
	return nil
}

type mergeCommand struct {
	Shards []string `arg:"" name:"results" help:"The folders that the shards wrote."`
	rosterFlags
}

func (c mergeCommand) Run(s *assignment.Settings) error {
	folder := cmp.Or(s.Output, results.ClassFolder)
	book, err := class.Merge(c.Shards, folder, c.roster(), os.Stderr)
	if err != nil {
		return err
	}
	return announce(book, folder)
}
