// Pcat-ppr prints an AST as source, in the canonical layout, as an outline or as a picture.
// It prints IR as a listing, or as a picture of its control flow.
package main

import (
	"fmt"
	"io"
	"slices"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/ppr"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

var tool = cli.Tool{
	Name: "pcat-ppr",
	Summary: "Print an AST as source, in the canonical layout, as an outline or as a picture.\n\n" +
		"Print IR as a listing or, with --to dot, as control-flow graphs.",
	Examples: []string{
		"pcat-parse prog.pcat | pcat-ppr",
		"pcat-parse --edition 2004 prog.pcat | pcat-ppr --edition 1998",
		"pcat-parse prog.pcat | pcat-check | pcat-ppr --to tree",
		"pcat-parse prog.abc | pcat-ppr --to algol60",
		"pcat-ppr --to dot prog.ast | dot -Tsvg -o prog.svg",
		"pcat-parse prog.pcat | pcat-lower | pcat-ppr --source prog.pcat",
	},
}

type command struct {
	To    string `enum:"source,ast,tree,dot,${translations}" default:"source" placeholder:"FORM" help:"What to print: source (the default), ast, tree (an outline) or dot (for Graphviz). ABC ALGOL also has algol60 (its translation) and algol60-standalone (that with its run-time system)."`
	Plain bool   `help:"Leave out an AST's annotations."`
	cli.EditionFlag
	cli.OutputFlag
	cli.ProgramInput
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
	return c.Report(fileio.Write(c.Output, func(w io.Writer) error {
		if program.IR != nil {
			return c.printIR(w, program.IR)
		}
		return c.printTree(w, program.Language, program.Tree)
	}))
}

func (c *command) printIR(w io.Writer, program *ir.Program) error {
	switch c.To {
	case "", "source":
		return ppr.Listing(w, program, c.SourceText())
	case "dot":
		return ppr.FlowGraph(w, program)
	}
	return fmt.Errorf("%s holds IR, so --to %s cannot print it; leave --to out for a listing, or use --to dot", fileio.InputName(c.File), c.To)
}

func (c *command) printTree(w io.Writer, language lang.Language, program tree.Node) error {
	if c.Plain {
		tree.Strip(program)
	}
	switch c.To {
	case "ast":
		return language.About().Grammar.Write(w, program)
	case "tree":
		return ppr.Outline(w, program)
	case "dot":
		return ppr.Dot(w, program)
	case "", "source":
		return language.Print(w, program, lang.Options{Edition: c.Edition})
	}
	return c.translate(w, language, program)
}

func (c *command) translate(w io.Writer, language lang.Language, program tree.Node) error {
	if about := language.About(); !slices.Contains(about.Translations, c.To) {
		return fmt.Errorf("%s holds a program in %s, which has no translation to %s", fileio.InputName(c.File), about.Title, c.To)
	}
	checked, err := language.Check(program, lang.Options{Edition: c.Edition})
	if err != nil {
		return err
	}
	return checked.(lang.Translatable).Translate(w, c.To)
}
