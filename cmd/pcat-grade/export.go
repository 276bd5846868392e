package main

import (
	"fmt"
	"os"

	"pcat/cmd/internal/assignment"
	"pcat/testsuite"
)

type exportCommand struct {
	Dir string `arg:"" help:"The folder to write to."`
}

func (c exportCommand) Run(s *assignment.Settings) error {
	cases, err := s.FixedCases("export")
	if err != nil {
		return err
	}
	if err := testsuite.Export(c.Dir, cases); err != nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "Cases written to %s: %d\n", c.Dir, len(cases))
	return nil
}
