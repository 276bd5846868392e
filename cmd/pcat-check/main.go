// Pcat-check enforces a language's static rules on an AST, and annotates it.
package main

import (
	"io"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/sexpr/tree"
)

var tool = cli.Tool{
	Name:    "pcat-check",
	Summary: "Check the names and types in an AST, and write it with annotations.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-check | pcat-interp",
		"pcat-parse prog.pcat | pcat-check --symbols --source prog.pcat",
	},
}

type command struct {
	Plain   bool `xor:"product" help:"Write the tree without annotations."`
	Quiet   bool `xor:"product" short:"q" help:"Write no tree; only report errors and warnings."`
	Symbols bool `xor:"product" help:"Write each scope's names instead of the tree."`
	cli.EditionFlag
	cli.OutputFlag
	cli.WarningFlag
	cli.TreeInput
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	// Only a tree may replace the tree that was read.
	if err := fileio.KeepInput(c.File, c.Output); err != nil && c.Symbols {
		return err
	}
	program, err := c.Read(c.Output)
	if err != nil {
		return c.Report(err)
	}
	result, err := program.Language.Check(program.Tree, lang.Options{Edition: c.Edition})
	if err != nil {
		return c.Report(err)
	}
	if !c.NoWarnings {
		c.Print(result.Warnings())
	}
	switch {
	case c.Quiet:
		return nil
	case c.Symbols:
		return fileio.Write(c.Output, result.WriteSymbols)
	case c.Plain:
		tree.Strip(program.Tree)
	}
	return fileio.Write(c.Output, func(w io.Writer) error { return program.Language.About().Grammar.Write(w, program.Tree) })
}
