package main

import (
	"context"
	"io"
	"os"

	"pcat/cmd/internal/assignment"
	"pcat/internal/process"
	"pcat/testsuite/bundle"
	"pcat/testsuite/grade"
)

// autogradeCommand is what a bundle's run_autograder calls.
type autogradeCommand struct {
	Submission string `arg:""`
}

func (c autogradeCommand) Run(s *assignment.Settings) error {
	config, err := s.Grading()
	if err != nil {
		return err
	}
	return interruptible(func(ctx context.Context) error {
		cases, err := s.Cases(ctx, io.Discard)
		if err != nil {
			return orInterrupted(ctx, err)
		}
		autograder := bundle.Autograder{Submission: c.Submission, Results: s.Output, Config: config, Report: s.ReportOptions(), Log: os.Stdout}
		autograder.Grade = func(ctx context.Context, config grade.Config) (*grade.Report, error) {
			defer process.AdoptOrphans()()
			return grade.Run(ctx, cases, config)
		}
		return orInterrupted(ctx, autograder.Run(ctx))
	})
}
