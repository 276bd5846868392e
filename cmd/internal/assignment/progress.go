package assignment

import (
	"context"
	"fmt"
	"os"
	"time"

	"pcat/cmd/internal/cli"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// GradeWithProgress grades, keeping a line of progress up to date if there is a terminal to see it.
func GradeWithProgress(ctx context.Context, cases []testsuite.Case, config grade.Config, label string) (*grade.Report, error) {
	if !cli.IsTerminal(os.Stderr) || os.Getenv("TERM") == "dumb" {
		return grade.Run(ctx, cases, config)
	}
	const eraseLine = "\r\x1b[K"
	defer fmt.Fprint(os.Stderr, eraseLine)
	if config.Build != "" {
		fmt.Fprint(os.Stderr, label, "building")
	}
	var shown time.Time
	config.Progress = func(p grade.Progress) {
		if time.Since(shown) < 100*time.Millisecond && p.Done < p.Total {
			return
		}
		shown = time.Now()
		fmt.Fprintf(os.Stderr, "%s%s%d of %d cases, %d failed", eraseLine, label, p.Done, p.Total, p.Failed)
		if p.Done == p.Total && p.Failed > 0 && config.Fuzz.Cases > 0 {
			fmt.Fprint(os.Stderr, "; shrinking")
		}
	}
	return grade.Run(ctx, cases, config)
}
