// Package cli is what the tools' mains share: flags, input and output, reports and exit statuses.
package cli

import (
	"errors"
	"fmt"
	"log"
	"os"
	"runtime/debug"
	"strings"

	"github.com/alecthomas/kong"

	"pcat/internal/envvar"
)

// A Status is an exit status. As an error, it means that the cause has been reported already.
type Status int

// The statuses that every tool uses.
const (
	Rejected     Status = 1 // the program was rejected, the trees differ, or a case failed
	Trouble      Status = 2 // wrong usage, a file that cannot be used, or a malformed AST
	RuntimeError Status = 3
	LimitReached Status = 4
	Interrupted  Status = 130 // as shells report Ctrl-C
)

func (s Status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// A Tool is what --help says about a command.
type Tool struct {
	Name     string
	Summary  string
	Examples []string // command lines
}

// Log returns a logger for remarks on standard error, each after the tool's name.
func (t Tool) Log() *log.Logger { return log.New(os.Stderr, t.Name+": ", 0) }

// Main fills in flags, a pointer to a kong struct, from the command line, calls the Run
// method of it or of the chosen subcommand, and exits. An error from Run that is not a
// Status is printed, and means Trouble.
func Main[Flags any](tool Tool, flags *Flags, options ...kong.Option) {
	var common struct {
		Version versionFlag `help:"Show the version."`
	}
	parser := kong.Must(flags, append(options, kong.Name(tool.Name), kong.Embed(&common), kong.Help(tool.help), languageVars())...)
	command, err := parser.Parse(os.Args[1:])
	if err != nil {
		fmt.Fprintf(os.Stderr, "%s: %v\nTry '%s --help'.\n", tool.Name, err, tool.Name)
		os.Exit(int(Trouble))
	}
	os.Exit(int(tool.conclude(command.Run())))
}

// MainPhase is Main for a tool of the pipe, whose flags' zero values must be their defaults.
// A grading run starts these thousands of times, mostly with no flag, and setting kong up
// takes longer than a small program does. So a lone file name is just stored in *file.
func MainPhase[Flags any, Command interface {
	*Flags
	Run() error
}](tool Tool, command Command, file *string) {
	CollectRarely()
	args := os.Args[1:]
	if len(args) == 1 && !strings.HasPrefix(args[0], "-") {
		*file, args = args[0], nil
	}
	if len(args) == 0 && os.Getenv(envvar.Edition) == "" {
		os.Exit(int(tool.conclude(command.Run())))
	}
	Main(tool, (*Flags)(command))
}

// CollectRarely tunes Go's collector for a tool that keeps nearly all it allocates: the tree.
func CollectRarely() { debug.SetGCPercent(400) }

func (t Tool) help(options kong.HelpOptions, command *kong.Context) error {
	command.Model.Help = t.Summary
	options.WrapUpperBound = 100
	if err := kong.DefaultHelpPrinter(options, command); err != nil {
		return err
	}
	_, err := fmt.Fprintf(command.Stdout, "\nExamples:\n  %s\n", strings.Join(t.Examples, "\n  "))
	return err
}

func (t Tool) conclude(err error) Status {
	if status, reported := errors.AsType[Status](err); reported || err == nil || isClosedPipe(err) {
		return status
	}
	fmt.Fprintf(os.Stderr, "%s: %v\n", t.Name, err)
	return Trouble
}
