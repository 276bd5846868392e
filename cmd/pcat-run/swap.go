package main

import (
	"errors"
	"io"
	"os"

	"pcat/cmd/internal/foreign"
	"pcat/internal/fileio"
	"pcat/sexpr/ast"
)

// This file is how the flags bear on a swapped-in phase.

func (c *command) swapped(name, command string) foreign.Phase {
	return foreign.Phase{Name: name, Command: command, Edition: c.Edition, Log: tool.Log()}
}

func (c *command) parseWith(p foreign.Phase, source []byte) (*ast.BodyDef, error) {
	c.NameAST(p.OutputName())
	return p.Parse(source)
}

// checkWith verifies the checker's work if our interpreter comes next, as that runs only legal trees.
func (c *command) checkWith(p foreign.Phase, program *ast.BodyDef) (*ast.BodyDef, error) {
	written, err := p.Check(program)
	isSilent := written == nil && err == nil
	if !isSilent {
		c.NameAST(p.OutputName())
		program = written
	}
	needsOurNotes := c.Annotated && isSilent
	if err != nil || c.Interp != nil && !needsOurNotes {
		return program, err
	}
	return program, p.Verify(program)
}

func (c *command) interpWith(p foreign.Phase, program *ast.BodyDef, input io.Reader) error {
	if c.AsksOfOurs() {
		p.Log.Printf("warning: --stats and the limits do not apply to %s", p)
	}
	if !c.Annotated {
		ast.Strip(program)
	}
	if _, isFile := input.(*os.File); !isFile {
		input = nil // standard input carried the source, so nothing is left of it
	}
	var failure error // what was written before a failure is kept
	err := fileio.Write(c.Output, func(output io.Writer) error {
		if fileio.IsStandard(c.Output) {
			output = os.Stdout // so that the command can tell if it is a terminal
		}
		failure = p.Interp(program, input, output)
		return nil
	})
	return errors.Join(failure, err)
}
