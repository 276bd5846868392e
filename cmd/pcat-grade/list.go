package main

import (
	"errors"
	"io"

	"pcat/cmd/internal/assignment"
	"pcat/cmd/internal/suites"
	"pcat/internal/fileio"
	"pcat/testsuite/grade/report"
)

type listCommand struct{}

func (listCommand) Run(s *assignment.Settings) error {
	write := suites.ListText
	if s.Format == report.JSON {
		write = suites.ListJSON
	} else if s.Format != report.Text && s.Config == "" {
		return errors.New("list writes only --format text or json")
	}
	cases, err := s.FixedCases("list")
	if err != nil {
		return err
	}
	return fileio.Write(s.Output, func(w io.Writer) error { return write(w, cases) })
}
