// Pcat-diff compares two ASTs, or two directories of them, and says what differs.
package main

import (
	"errors"
	"io"
	"math"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/compare"
	"pcat/internal/fileio"
	"pcat/sexpr/diff"
)

var tool = cli.Tool{
	Name: "pcat-diff",
	Summary: "Compare the AST EXPECTED with the AST ACTUAL, or the .ast files of two directories. " +
		"What the manual leaves free is ignored: layout, line numbers, SeqSt wrappers, the grouping of variables, " +
		"empty groups, the spelling of equal reals, and annotations.\n\n" +
		"The exit status is 0 if they are the same, 1 if they differ, and 2 for trouble.",
	Examples: []string{
		"my-parser prog.pcat | pcat-diff golden/prog.ast -",
		"pcat-diff --lines golden/ actual/",
		"git config diff.pcat.command 'pcat-diff --'",
	},
}

type command struct {
	Expected string   `arg:"" help:"The AST that is right, or a directory of them; standard input if -."`
	Actual   string   `arg:"" optional:"" help:"The AST to judge, or a directory of them; standard input if -."`
	Git      []string `arg:"" optional:"" help:"The other arguments that git gives a diff driver."`

	Lines          bool   `help:"Compare line numbers too."`
	Annotations    bool   `help:"Compare annotations too."`
	Exact          bool   `help:"Compare everything but layout."`
	Format         string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"Report as text, or as one json object."`
	Quiet          bool   `short:"q" help:"Report nothing; the exit status tells."`
	MaxDifferences uint   `default:"20" placeholder:"N" help:"Show at most N differences for each pair of files (default 20; 0 for all)."`
	ExitCode       bool   `help:"As a git diff driver, exit with 1 for a change. Use it only with git's trustExitCode."`
	cli.EditionFlag
	cli.OutputFlag

	call *compare.GitCall
}

func main() {
	cli.CollectRarely()
	call := compare.FindGitCall(os.Args[1:])
	os.Args = append(os.Args[:1], compare.MarkPaths(os.Args[1:], call)...)
	cli.Main(tool, &command{call: call})
}

func (c *command) Run() error {
	comparer := compare.Comparer{Log: tool.Log(), Options: diff.Options{
		Lines: c.Lines, Annotations: c.Annotations, Exact: c.Exact,
		MaxDifferences: c.differencesToShow(), Edition: c.Edition,
	}}
	switch {
	case c.call != nil && len(c.call.Arguments) == 2+len(c.Git):
		return c.reportToGit(comparer.ForGit(c.call))
	case c.Actual == "" && compare.IsUnderGit():
		return c.reportToGit(compare.Unmerged(c.Expected))
	case c.Actual == "" || len(c.Git) > 0:
		return errors.New("give two ASTs or two directories: pcat-diff EXPECTED ACTUAL (- is standard input)")
	}
	report, err := comparer.Paths(c.Expected, c.Actual, c.Output)
	if err != nil {
		return err
	}
	if err := c.write(report); err != nil || report.Same {
		return err
	}
	if report.HasTrouble() {
		return cli.Trouble
	}
	return cli.Rejected
}

func (c *command) differencesToShow() int {
	if c.Quiet {
		return 1
	}
	return int(min(c.MaxDifferences, math.MaxInt32))
}

// reportToGit succeeds whatever it finds, unless --exit-code is given. Git takes
// a status that it does not expect for a crash, and skips the remaining files.
func (c *command) reportToGit(report *compare.Report) error {
	if err := c.write(report); err != nil {
		return err
	}
	if c.ExitCode && report.ShowsChange() {
		return cli.Rejected
	}
	return nil
}

func (c *command) write(report *compare.Report) error {
	if c.Quiet {
		return nil
	}
	return fileio.Write(c.Output, func(w io.Writer) error {
		if c.Format == "json" {
			return report.WriteJSON(w)
		}
		return report.WriteText(w, fileio.IsStandard(c.Output) && cli.UseColor(os.Stdout))
	})
}
