package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"pcat/cmd/internal/assignment"
	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/results"
	"pcat/internal/fileio"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

type gradeCommand struct{}

func (gradeCommand) Run(s *assignment.Settings) error {
	config, err := s.Grading()
	if err != nil {
		return err
	}
	if err := cmp.Or(results.CheckPath(s.Output), fileio.KeepInput(string(s.Config), s.Output)); err != nil {
		return err
	}
	// A platform must get its results whatever is missing, and its students cannot see our files.
	// They may see standard error.
	hiddenLog := io.Discard
	isForPlatform := s.Format == report.Gradescope || s.Format == report.Autolab
	if !isForPlatform {
		config.RequireTools, config.KeepDir, hiddenLog = s.Format == report.Text, results.DefaultKeepDir(), os.Stderr
	}
	if s.Keep != "" {
		if config.KeepDir, err = filepath.Abs(s.Keep); err != nil {
			return err
		}
	}
	if err := errors.Join(results.RefuseLinkOf(s.User, s.Output), results.RefuseLinkOf(s.User, s.Keep)); err != nil {
		return err
	}
	if config.Sandbox != nil {
		config.Sandbox.Hide = append(config.Sandbox.Hide, results.Earlier(s.Output)...)
	}
	output, err := fileio.Reserve(s.Output)
	if err != nil {
		return err
	}
	defer output.Close()
	return interruptible(func(ctx context.Context) error {
		cases, err := s.Cases(ctx, hiddenLog)
		if err != nil {
			return orInterrupted(ctx, err)
		}
		if err := results.VoidEarlier(s.Output, output, config, s.ReportOptions()); err != nil {
			return err
		}
		graded, err := assignment.GradeWithProgress(ctx, cases, config, "")
		if err != nil {
			return orInterrupted(ctx, err)
		}
		opts := s.ReportOptions()
		opts.Color = fileio.IsStandard(s.Output) && cli.UseColor(os.Stdout)
		err = output.Write(func(w io.Writer) error { return report.Write(w, graded, opts) })
		if err == nil && !isForPlatform {
			err = missingProgram(graded)
		}
		if err == nil && !graded.Passed() {
			err = cli.Rejected
		}
		return orInterrupted(ctx, err)
	})
}

// missingProgram gives the error that [grade.Config.RequireTools] would have given, if any.
func missingProgram(graded *grade.Report) error {
	for _, phase := range graded.Phases {
		if phase.Problem != "" {
			return fmt.Errorf("--%s: %s", phase.Phase, phase.Problem)
		}
	}
	return nil
}

// orInterrupted returns err, unless the work was interrupted: then it says so, and fails.
func orInterrupted(ctx context.Context, err error) error {
	if ctx.Err() == nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "%s: interrupted\n", tool.Name)
	return cli.Interrupted
}
