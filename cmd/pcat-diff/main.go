// Pcat-diff compares two ASTs, or two directories of them, and says what differs.
package main

import (
	"errors"
	"fmt"
	"math"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/sexpr/ast"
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

	call *gitCall
}

func main() {
	cli.CollectRarely()
	call := findGitCall(os.Args[1:])
	os.Args = append(os.Args[:1], markPaths(os.Args[1:], call)...)
	cli.Main(tool, &command{call: call})
}

func (c *command) Run() error {
	switch {
	case c.call != nil && len(c.call.arguments) == 2+len(c.Git):
		return c.reportToGit(c.compareForGit(c.call))
	case c.Actual == "" && isUnderGit():
		return c.reportToGit(unmerged(c.Expected))
	case c.Actual == "" || len(c.Git) > 0:
		return errors.New("give two ASTs or two directories: pcat-diff EXPECTED ACTUAL (- is standard input)")
	}
	pairs, err := pairsOf(c.Expected, c.Actual)
	if err != nil {
		return err
	}
	r := report{directories: isDirectory(c.Expected) && isDirectory(c.Actual)}
	for _, p := range pairs {
		if err := errors.Join(fileio.KeepInput(p.Expected, c.Output), fileio.KeepInput(p.Actual, c.Output)); err != nil {
			return err
		}
		r.add(c.compare(p))
	}
	if err := c.write(&r); err != nil {
		return err
	}
	return r.status()
}

// compare judges one pair. Trouble with a file goes to standard error at once.
func (c *command) compare(p pair) outcome {
	o := outcome{pair: p, Differences: []diff.Difference{}}
	if p.Expected == "" || p.Actual == "" {
		if o.Verdict = missing; p.Expected == "" {
			o.Verdict = extra
		}
		return o
	}
	expected, actual := o.read(p.Expected), o.read(p.Actual)
	if expected == nil || actual == nil {
		o.Verdict = trouble
		return o
	}
	result := diff.Compare(expected, actual, diff.Options{
		Lines: c.Lines, Annotations: c.Annotations, Exact: c.Exact,
		MaxDifferences: c.differencesToShow(), Edition: c.Edition,
	})
	if o.Verdict = same; !result.Same() {
		o.Verdict, o.Total, o.Differences = different, result.Total, result.Differences
	}
	return o
}

func (c *command) differencesToShow() int {
	if c.Quiet {
		return 1
	}
	return int(min(c.MaxDifferences, math.MaxInt32))
}

// read returns the tree at path, or reports and records why there is none.
func (o *outcome) read(path string) *ast.BodyDef {
	program, err := cli.ReadTree(path)
	if err == nil {
		return program
	}
	name := o.nameOf(path)
	if faults, ok := errors.AsType[diag.List](err); ok {
		printer := diag.Printer{ASTName: name, SourceName: "<source of " + name + ">", Color: cli.UseColor(os.Stderr)}
		_ = printer.Print(os.Stderr, faults) // there is nowhere left to complain
		err = fmt.Errorf("%s: %w", name, err)
	} else {
		fmt.Fprintf(os.Stderr, "%s: %v\n", tool.Name, err)
	}
	o.Errors = append(o.Errors, err.Error())
	return nil
}
