package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"pcat/check"
	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/sexpr/ast"
)

// This file is what each swapped-in phase is given, and what is made of its answer.

func (c *command) parseWith(p phase, source []byte) (*ast.BodyDef, error) {
	output, err := p.filter(source, "program.pcat")
	if err != nil {
		return nil, err
	}
	return c.readTree(p, output)
}

// checkWith accepts a checker that prints nothing, as the original course's did. Since our
// interpreter runs only legal trees, it then checks the tree itself, to say who is at fault.
func (c *command) checkWith(p phase, program *ast.BodyDef) (*ast.BodyDef, error) {
	output, err := p.filter(ast.Encode(program), "program.ast")
	isSilent := len(bytes.TrimSpace(output)) == 0
	if err == nil && !isSilent {
		program, err = c.readTree(p, output)
	}
	needsOurNotes := c.Annotated && isSilent
	if err != nil || c.Interp != nil && !needsOurNotes {
		return program, err
	}
	_, err = check.Check(program, check.Options{Edition: c.Edition, Verify: true})
	if list, ok := errors.AsType[diag.List](err); ok && list.Class() == diag.Malformed {
		return nil, p.blame(list, "wrote a wrong annotation")
	}
	return program, p.blame(err, "accepted this program")
}

func (c *command) interpWith(p phase, program *ast.BodyDef, input io.Reader) error {
	if c.AsksOfOurs() {
		fmt.Fprintf(os.Stderr, "%s: warning: --stats and the limits do not apply to %s\n", tool.Name, p)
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
		failure = p.runOnFile(ast.Encode(program), "program.ast", input, output)
		return nil
	})
	return errors.Join(failure, err)
}

func (c *command) readTree(p phase, text []byte) (*ast.BodyDef, error) {
	c.NameAST("<output of " + p.name + ">")
	program, err := ast.Read(bytes.NewReader(text))
	return program, p.blame(err, "exited with status 0, but did not write a usable tree")
}
