// Pcat-grade grades phases of a compiler on the conformance suite.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"

	"pcat/cmd/internal/assignment"
	"pcat/cmd/internal/cli"
	"pcat/internal/process"
)

var tool = cli.Tool{
	Name:    "pcat-grade",
	Summary: "Grade phases of a compiler on the conformance suite. That takes no <command>, only flags.",
	Examples: []string{
		"pcat-grade --parse ./myparser",
		"pcat-grade --check 'java -jar checker.jar' --without reals,records --fuzz 100",
		"pcat-grade --language pascal-s --run ./mypascal",
		"pcat-grade --config assignment.toml --format html -o report.html",
		"pcat-grade list --only arrays/",
		"pcat-grade class submissions.zip --config assignment.toml --sandbox",
		"pcat-grade bundle --config assignment.toml -o autograder.zip",
	},
}

type commands struct {
	assignment.Settings

	Grade  gradeCommand  `cmd:"" default:"1" hidden:""`
	List   listCommand   `cmd:"" help:"List the chosen cases, with the rule that each tests."`
	Export exportCommand `cmd:"" help:"Write the chosen cases to a folder, as source, .ast, .in and .out files."`
	Class  classCommand  `cmd:"" help:"Build and grade every submission in a download from Canvas, Moodle or Gradescope, or in a folder, and write gradebooks."`
	Merge  mergeCommand  `cmd:"" help:"Join the results of a class's shards."`
	Bundle bundleCommand `cmd:"" help:"Write an autograder for Gradescope, as a zip file."`

	Autograde autogradeCommand `cmd:"" hidden:""`
}

func main() {
	var c commands
	cli.Main(tool, &c, kong.Bind(&c.Settings), kong.ExplicitGroups(assignment.Groups))
}

// interruptible calls work with a context that Ctrl-C ends. No process outlives it.
func interruptible(work func(context.Context) error) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	defer process.AdoptOrphans()()
	return work(ctx)
}
