// Package foreign runs someone else's command in place of one of our phases.
//
// The command's standard error is ours. If it fails, that is logged, and the error is a [cli.Status].
package foreign

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log"

	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/internal/printable"
	"pcat/lang"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// A Phase is a command that stands in for one of our phases.
type Phase struct {
	Name    string // of the phase, as in the flag that gave the command
	Command string
	Syntax  cli.Syntax
	Log     *log.Logger
}

func (p Phase) String() string { return fmt.Sprintf("the %s phase (%s)", p.Name, p.Command) }

// OutputName is what messages call the text that the command wrote.
func (p Phase) OutputName() string { return "<output of " + p.Name + ">" }

// Parse returns the tree that the command makes of the source.
func (p Phase) Parse(source []byte) (tree.Node, error) {
	output, err := p.filter(source, "program"+p.Syntax.About().Ending)
	if err != nil {
		return nil, err
	}
	return p.readTree(output)
}

// Check returns the tree that the command writes back. That is nil
// if it accepts the program in silence, as the original course's checker did.
func (p Phase) Check(program tree.Node) (tree.Node, error) {
	output, err := p.filter(p.grammar().Encode(program), "program.ast")
	if err != nil || len(bytes.TrimSpace(output)) == 0 {
		return nil, err
	}
	return p.readTree(output)
}

// Verify runs our own checker on a tree that the command accepted, and blames the command for any fault.
func (p Phase) Verify(program tree.Node) (lang.Checked, error) {
	checked, err := p.Syntax.Check(program, lang.Options{Edition: p.Syntax.Options.Edition, Verify: true})
	if list, ok := errors.AsType[diag.List](err); ok && list.Class() == diag.Malformed {
		return nil, p.blame(list, "wrote a wrong annotation")
	}
	return checked, p.blame(err, "accepted this program")
}

// Lower returns the IR that the command makes of an annotated tree, and its text.
func (p Phase) Lower(annotated tree.Node) (*ir.Program, []byte, error) {
	output, err := p.filter(p.grammar().Encode(annotated), "program.ast")
	if err != nil {
		return nil, nil, err
	}
	program, err := ir.Read(bytes.NewReader(output))
	if list, ok := errors.AsType[diag.List](err); ok { // there is no file in which to look the place up
		lines := printable.LinesOf(output)
		for i, d := range list {
			if text := lines.At(d.Span.Line); text != "" {
				list[i].Details = append([]string{"the line: " + text}, d.Details...)
			}
		}
	}
	return program, output, p.blame(err, "exited with status 0, but did not write usable IR")
}

// Interp has the command run a program, which it gets in a file of the given name.
func (p Phase) Interp(program []byte, name string, stdin io.Reader, stdout io.Writer) error {
	return p.runOnFile(program, name, stdin, stdout)
}

func (p Phase) grammar() *tree.Grammar { return p.Syntax.About().Grammar }

func (p Phase) readTree(text []byte) (tree.Node, error) {
	program, err := p.grammar().Read(bytes.NewReader(text))
	return program, p.blame(err, "exited with status 0, but did not write a usable tree")
}

// blame adds the phase's part in it to a diag.List.
func (p Phase) blame(err error, deed string) error {
	if list, ok := errors.AsType[diag.List](err); ok {
		list[0].Details = append(list[0].Details, fmt.Sprintf("%s %s", p, deed))
	}
	return err
}
