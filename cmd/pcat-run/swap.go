package main

import (
	"errors"
	"io"
	"os"

	"pcat/cmd/internal/foreign"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/sexpr/tree"
)

// This file is how the flags bear on a swapped-in phase.

func (c *command) swapped(name, command string) foreign.Phase {
	return foreign.Phase{Name: name, Command: command, Syntax: c.syntax, Log: tool.Log()}
}

func (c *command) parseWith(p foreign.Phase, source []byte) (tree.Node, error) {
	c.NameAST(p.OutputName())
	return p.Parse(source)
}

// checkWith verifies the checker's work and completes its annotations, unless the tree goes straight to another's interpreter.
func (c *command) checkWith(p foreign.Phase, program tree.Node) (tree.Node, lang.Checked, error) {
	written, err := p.Check(program)
	isSilent := written == nil && err == nil
	if !isSilent {
		c.NameAST(p.OutputName())
		program = written
	}
	goesStraightOn := c.Lower == nil && c.Interp != nil && (!c.Annotated || !isSilent)
	if err != nil || goesStraightOn {
		return program, nil, err
	}
	checked, err := p.Verify(program)
	return program, checked, err
}

func (c *command) lowerWith(p foreign.Phase, annotated tree.Node, input io.Reader) error {
	c.NameAST(p.OutputName())
	program, text, err := p.Lower(annotated)
	switch {
	case err != nil:
		return err
	case c.Interp != nil:
		return c.interpWith(c.swapped("interp", *c.Interp), text, "program.ir", input)
	}
	return c.Execute(program, input, &c.Reporter)
}

func (c *command) interpWith(p foreign.Phase, program []byte, name string, input io.Reader) error {
	if c.AsksOfOurs() {
		p.Log.Printf("warning: --stats and the limits do not apply to %s", p)
	}
	if c.Trace {
		p.Log.Printf("warning: --trace does not apply to %s", p)
	}
	if _, isFile := input.(*os.File); !isFile {
		input = nil // standard input carried the source, so nothing is left of it
	}
	var failure error // what was written before a failure is kept
	err := fileio.Write(c.Output, func(output io.Writer) error {
		if fileio.IsStandard(c.Output) {
			output = os.Stdout // so that the command can tell if it is a terminal
		}
		failure = p.Interp(program, name, input, output)
		return nil
	})
	return errors.Join(failure, err)
}
