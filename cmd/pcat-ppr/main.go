// Pcat-ppr prints an AST as source, in the canonical layout, as an outline or as a picture.
package main

import (
	"io"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

var tool = cli.Tool{
	Name:    "pcat-ppr",
	Summary: "Print an AST as PCAT source, in the canonical layout, as an outline or as a picture.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-ppr",
		"pcat-parse --edition 2004 prog.pcat | pcat-ppr --edition 1998",
		"pcat-parse prog.pcat | pcat-check | pcat-ppr --to tree",
		"pcat-ppr --to dot prog.ast | dot -Tsvg -o prog.svg",
	},
}

type command struct {
	To    string `enum:"source,ast,tree,dot" default:"source" placeholder:"FORM" help:"What to print: source (the default), ast, tree (an outline) or dot (for Graphviz)."`
	Plain bool   `help:"Leave out the annotations."`
	cli.EditionFlag
	cli.OutputFlag
	cli.TreeInput
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() error {
	// Only a tree may replace the tree that was read.
	if err := fileio.KeepInput(c.File, c.Output); err != nil && c.To != "ast" {
		return err
	}
	program, err := c.Read(c.Output)
	if err != nil {
		return c.Report(err)
	}
	if c.Plain {
		ast.Strip(program)
	}
	return c.Report(fileio.Write(c.Output, func(w io.Writer) error { return c.print(w, program) }))
}

func (c *command) print(w io.Writer, program *ast.BodyDef) error {
	switch c.To {
	case "ast":
		return ast.Write(w, program)
	case "tree":
		return ppr.Outline(w, program)
	case "dot":
		return ppr.Dot(w, program)
	}
	return ppr.Source(w, program, ppr.Options{Edition: c.Edition})
}
