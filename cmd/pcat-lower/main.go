// Pcat-lower turns an AST into IR.
package main

import (
	"io"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/frontend"
	"pcat/internal/fileio"
	"pcat/sexpr/ir"
)

var tool = cli.Tool{
	Name:    "pcat-lower",
	Summary: "Turn an AST into IR. With --source, each line of the source is a comment above its code.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-check | pcat-lower | pcat-interp",
		"pcat-parse prog.pcat | pcat-lower --source prog.pcat",
	},
}

type command struct {
	cli.EditionFlag
	cli.OutputFlag
	cli.TreeInput
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	if err := fileio.KeepAnyInput(c.File, c.Output); err != nil {
		return err
	}
	tree, err := c.Read(c.Output)
	if err != nil {
		return c.Report(err)
	}
	program, err := frontend.Lower(tree, c.Edition)
	if err != nil {
		return c.Report(err)
	}
	return fileio.Write(c.Output, func(w io.Writer) error { return ir.Write(w, program, c.SourceText()) })
}
