// Pcat-build makes a native program, by way of C.
package main

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/frontend"
	"pcat/emit/c"
	"pcat/internal/fileio"
	"pcat/lang/known"
	"pcat/sexpr/ir"
)

var tool = cli.Tool{
	Name: "pcat-build",
	Summary: "Make a native program from source, an AST or IR.\n\n" +
		"It needs a C compiler: $CC, or else cc. Any $CFLAGS come after its own flags.",
	Examples: []string{
		"pcat-build prog.pcat -o prog",
		"CC=clang CFLAGS='-O0 -g' pcat-build prog.pcat",
	},
}

type command struct {
	Output string `short:"o" placeholder:"FILE" help:"Write the program to FILE, whole or not at all (default: the input's name without its folder and endings)."`
	cli.EditionFlag
	cli.LanguageFlags
	cli.WarningFlag
	cli.LimitFlags
	cli.AnyInput
}

func main() {
	cli.CollectRarely()
	cli.Main(tool, &command{})
}

func (cmd *command) Run() error {
	if err := cmd.vet(); err != nil {
		return err
	}
	read, err := cmd.Read(cmd.Output)
	if err != nil {
		return cmd.Report(err)
	}
	program, err := cmd.lower(read)
	if err != nil {
		return cmd.Report(err)
	}
	opts := c.Options{SourceName: cmd.SourceName()}
	opts.MaxDepth, opts.MaxMemory = cmd.Limits()
	return cmd.Report(compile(func(w io.Writer) error { return c.Emit(w, program, opts) }, cmd.Output))
}

func (cmd *command) lower(read cli.Program) (*ir.Program, error) {
	if read.Tree != nil || read.IR != nil {
		return frontend.Lower(read, cmd.Edition)
	}
	syntax, err := cmd.SyntaxOf(cmd.File, cmd.Edition)
	if err != nil {
		return nil, err
	}
	program, warnings, err := frontend.Compile(read.Source, syntax)
	if !cmd.NoWarnings {
		cmd.Print(warnings)
	}
	return program, err
}

// vet settles the output's name, and refuses flags that make no sense.
func (cmd *command) vet() error {
	if cmd.Output == "" {
		name := filepath.Base(cmd.File)
		cmd.Output = withoutEndings(name)
		if fileio.IsStandard(cmd.File) || cmd.Output == name || fileio.IsStandard(cmd.Output) {
			return errors.New("give the program a name, with -o FILE")
		}
	}
	if err := cmd.VetLimits(); err != nil {
		return err
	}
	return fileio.KeepAnyInput(cmd.File, cmd.Output)
}

// withoutEndings drops a name's ending, and any of ours before it.
// So the program made from prog.pcat.ir does not replace the source, prog.pcat.
func withoutEndings(name string) string {
	for {
		name = strings.TrimSuffix(name, filepath.Ext(name))
		if known.OfSource(name) == nil && !slices.Contains([]string{".ast", ".ir"}, strings.ToLower(filepath.Ext(name))) {
			return name
		}
	}
}
