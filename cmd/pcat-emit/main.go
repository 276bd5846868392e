// Pcat-emit translates IR, or an AST, for another compiler or machine.
package main

import (
	"errors"
	"io"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/frontend"
	"pcat/emit/c"
	"pcat/emit/mips"
	"pcat/internal/fileio"
	"pcat/sexpr/ir"
)

var tool = cli.Tool{
	Name: "pcat-emit",
	Summary: "Translate a program from its IR or its AST.\n\n" +
		"With --source, run-time errors name the source file, and each of its lines is a comment above its code.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-emit --to c --source prog.pcat -o prog.c",
		"pcat-parse prog.pcat | pcat-emit --to mips --source prog.pcat -o prog.s",
	},
}

type command struct {
	To        string `enum:"c,mips" required:"" placeholder:"TARGET" help:"What to write: c, or mips for SPIM."`
	Registers *int   `placeholder:"N" help:"For mips: keep values in at most N integer and N real registers, and the rest in the frame."`
	cli.EditionFlag
	cli.OutputFlag
	cli.ProgramInput
}

func main() {
	cli.CollectRarely()
	cli.Main(tool, &command{})
}

// Validate is called once the flags are read.
func (cmd *command) Validate() error {
	switch {
	case cmd.Registers != nil && cmd.To != "mips":
		return errors.New("--registers is only for --to mips")
	case cmd.Registers != nil && *cmd.Registers < 0:
		return errors.New("--registers must be 0 or more")
	}
	return nil
}

func (cmd *command) Run() error {
	if err := fileio.KeepAnyInput(cmd.File, cmd.Output); err != nil {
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
	if cmd.To == "mips" {
		return mips.Emit(w, program, mips.Options{SourceName: cmd.SourceName(), Source: cmd.SourceText(), Registers: cmd.Registers})
	}
	return c.Emit(w, program, c.Options{SourceName: cmd.SourceName(), Source: cmd.SourceText()})
}
