// Pcat-emit translates IR, or an AST, for another compiler or machine.
package main

import (
	"io"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/frontend"
	"pcat/emit/c"
	"pcat/internal/fileio"
	"pcat/sexpr/ir"
)

var tool = cli.Tool{
	Name: "pcat-emit",
	Summary: "Translate a program from its IR or its AST.\n\n" +
		"With --source, run-time errors name the source file, and each of its lines is a comment above its code.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-emit --to c --source prog.pcat -o prog.c",
	},
}

type command struct {
	To string `enum:"c" required:"" placeholder:"TARGET" help:"What to write: c."`
	cli.EditionFlag
	cli.OutputFlag
	cli.ProgramInput
}

func main() {
	cli.CollectRarely()
	cli.Main(tool, &command{})
}

func (cmd *command) Run() error {
	if err := fileio.KeepInput(cmd.File, cmd.Output); err != nil {
		return err
	}
	read, err := cmd.Read(cmd.Output)
	if err != nil {
		return cmd.Report(err)
	}
	program, err := frontend.Lower(read, cmd.Edition)
	if err != nil {
		return cmd.Report(err)
	}
	return cmd.Report(fileio.Write(cmd.Output, func(w io.Writer) error { return cmd.emit(w, program) }))
}

func (cmd *command) emit(w io.Writer, program *ir.Program) error {
	return c.Emit(w, program, c.Options{SourceName: cmd.SourceName(), Source: cmd.SourceText()})
}
