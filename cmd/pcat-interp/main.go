// Pcat-interp runs a PCAT program from its AST.
package main

import (
	"io"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/runflags"
	"pcat/internal/fileio"
	"pcat/sexpr/ast"
)

var tool = cli.Tool{
	Name: "pcat-interp",
	Summary: "Run a PCAT program from its AST.\n\n" +
		"READ takes --input, or else standard input. If the AST comes that way too, " +
		"READ takes what follows it, or the terminal if nothing does.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-check | pcat-interp",
		"pcat-interp prog.ast < numbers.txt",
	},
}

type command struct {
	runflags.Flags
	cli.TreeInput
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	if err := c.Vet(c.File); err != nil {
		return err
	}
	program, input, err := c.load()
	if err != nil {
		return c.Report(err)
	}
	if input, err = c.OpenInput(input); err != nil {
		return err
	}
	return c.Execute(program, input, &c.Reporter)
}

// load returns the program, and what is left of standard input.
func (c *command) load() (*ast.BodyDef, io.Reader, error) {
	if !fileio.IsStandard(c.File) {
		program, err := c.Read(c.Output)
		return program, os.Stdin, err
	}
	if err := c.Prepare(c.Output); err != nil {
		return nil, nil, err
	}
	program, rest, err := cli.ReadTreeAndRest()
	if err == nil {
		rest, err = awaitRest(rest)
	}
	return program, runflags.OrTerminal(rest), err
}
