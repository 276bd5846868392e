// Pcat-parse turns source into its AST.
package main

import (
	"io"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
)

var tool = cli.Tool{
	Name:    "pcat-parse",
	Summary: "Turn PCAT source into its official AST, or source in another language into the AST of that.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-check | pcat-interp",
		"pcat-parse --tokens prog.pcat",
		"pcat-parse --dialect bupt prog.pas",
	},
}

type command struct {
	File   string `arg:"" optional:"" help:"The source file; standard input if - or absent."`
	Tokens bool   `help:"List the tokens, one a line, instead of the tree."`
	cli.EditionFlag
	cli.LanguageFlags
	cli.OutputFlag
	cli.Reporter
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	if err := fileio.KeepInput(c.File, c.Output); err != nil {
		return err
	}
	syntax, err := c.SyntaxOf(c.File, c.Edition)
	if err != nil {
		return err
	}
	source, err := c.ReadSource(c.File)
	if err != nil {
		return err
	}
	return c.Report(fileio.Write(c.Output, func(w io.Writer) error {
		if c.Tokens {
			return syntax.WriteTokens(w, source)
		}
		postponeCollecting(len(source))
		program, err := syntax.Tree(source)
		if err != nil {
			return err
		}
		return syntax.About().Grammar.Write(w, program)
	}))
}
