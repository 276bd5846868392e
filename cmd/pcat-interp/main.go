// Pcat-interp runs a program from its AST or its IR.
package main

import (
	"io"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/runflags"
	"pcat/internal/fileio"
)

var tool = cli.Tool{
	Name: "pcat-interp",
	Summary: "Run a program from its AST or its IR.\n\n" +
		"The program reads --input, or else standard input. If it comes that way itself, " +
		"it reads what follows it, or the terminal if nothing does.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-check | pcat-interp",
		"pcat-interp prog.ast < numbers.txt",
		"pcat-interp --trace prog.ir",
	},
}

type command struct {
	runflags.Flags
	cli.ProgramInput
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	if err := c.Vet(c.File); err != nil {
		return err
	}
	read, input, err := c.load()
	if err != nil {
		return c.Report(err)
	}
	if input, err = c.OpenInput(input); err != nil {
		return err
	}
	if read.IR != nil {
		return c.Execute(read.IR, input, &c.Reporter)
	}
	language := read.Language
	checked, err := read.Check(c.Edition)
	if err != nil {
		return c.Report(err)
	}
	return c.ExecuteChecked(language, checked, input, &c.Reporter)
}

// load returns the program, and what is left of standard input.
func (c *command) load() (cli.Program, io.Reader, error) {
	if !fileio.IsStandard(c.File) {
		program, err := c.Read(c.Output)
		return program, os.Stdin, err
	}
	program, rest, err := c.ReadFirst(c.Output)
	if err == nil {
		rest, err = awaitRest(rest)
	}
	return program, runflags.OrTerminal(rest), err
}
