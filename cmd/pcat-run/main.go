// Pcat-run parses, checks and runs a program in one process.
package main

import (
	"io"
	"os"
	"strings"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/runflags"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/sexpr/tree"
)

var tool = cli.Tool{
	Name: "pcat-run",
	Summary: "Parse, check and run a program, leaving standard input for it to read.\n\n" +
		"Any phase can be swapped for a command of yours. In it, {} stands for a file that holds the phase's input.",
	Examples: []string{
		"pcat-run prog.pcat",
		"pcat-run --dialect bupt prog.pas",
		"pcat-run --parse ./myparser prog.pcat < numbers.txt",
	},
}

type command struct {
	File      string  `arg:"" optional:"" help:"The source file; standard input if - or absent."`
	Parse     *string `placeholder:"CMD" help:"Parse with CMD, which reads source and writes an AST."`
	Check     *string `placeholder:"CMD" help:"Check with CMD, which reads an AST and writes it back or writes nothing."`
	Lower     *string `placeholder:"CMD" help:"Lower with CMD, which reads an annotated AST and writes IR."`
	Interp    *string `placeholder:"CMD" help:"Run with CMD, which gets an AST file (with --lower, an IR file) as its last argument. The limits do not apply to it."`
	Annotated bool    `help:"Give the --interp command the annotated tree instead of the plain one."`
	cli.LanguageFlags
	cli.WarningFlag
	runflags.Flags
	cli.Reporter

	syntax cli.Syntax
}

func main() {
	c := &command{}
	cli.MainPhase(tool, c, &c.File)
}

func (c *command) Run() (err error) {
	if err := c.Vet(c.File); err != nil {
		return err
	}
	if c.syntax, err = c.SyntaxOf(c.File, c.Edition); err != nil {
		return err
	}
	source, err := c.ReadSource(c.File)
	if err != nil {
		return err
	}
	var input io.Reader = os.Stdin
	if fileio.IsStandard(c.File) {
		input = runflags.OrTerminal(strings.NewReader(""))
	}
	if input, err = c.OpenInput(input); err != nil {
		return err
	}
	return c.Report(c.runPhases(source, input))
}

func (c *command) runPhases(source []byte, input io.Reader) error {
	program, err := c.parse(source)
	if err != nil {
		return err
	}
	program, checked, err := c.check(program)
	switch {
	case err != nil:
		return err
	case c.Lower != nil:
		return c.lowerWith(c.swapped("lower", *c.Lower), program, input)
	case c.Interp != nil:
		if !c.Annotated {
			tree.Strip(program)
		}
		return c.interpWith(c.swapped("interp", *c.Interp), c.syntax.About().Grammar.Encode(program), "program.ast", input)
	}
	return c.ExecuteChecked(c.syntax.Language, checked, input, &c.Reporter)
}

func (c *command) parse(source []byte) (tree.Node, error) {
	if c.Parse != nil {
		return c.parseWith(c.swapped("parse", *c.Parse), source)
	}
	return c.syntax.Tree(source)
}

func (c *command) check(program tree.Node) (tree.Node, lang.Checked, error) {
	if c.Check != nil {
		return c.checkWith(c.swapped("check", *c.Check), program)
	}
	checked, err := c.syntax.Check(program, c.syntax.Options)
	if err == nil && !c.NoWarnings {
		c.Print(checked.Warnings())
	}
	return program, checked, err
}
