// Pcat-gen writes a random PCAT program.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite/feature"
	"pcat/testsuite/gen"
)

var tool = cli.Tool{
	Name: "pcat-gen",
	Summary: "Write a random PCAT program that is well typed, ends, and prints its state as it goes.\n\n" +
		"Every correct implementation gives the same output for it. The same flags give the same program everywhere.",
	Examples: []string{
		"pcat-gen --seed 1 > prog.pcat",
		"pcat-gen --seed 2 --input prog.in --without reals,records -o prog.pcat",
		"pcat-gen --seed 3 --fault type --to ast | ./mychecker",
	},
}

type command struct {
	Seed     uint64      `required:"" placeholder:"N" help:"Which program to write: any number from 0."`
	Size     int         `default:"150" placeholder:"N" help:"Write roughly N lines (default 150)."`
	Without  feature.Set `placeholder:"FEATURES" help:"Leave out any of reals, records, arrays, procedures, nesting, while, loop, for, exit and read."`
	To       string      `enum:"source,ast" default:"source" placeholder:"FORM" help:"Write source (the default) or its ast."`
	Input    string      `placeholder:"FILE" help:"Let the program READ, and write the input that it needs to FILE."`
	Fault    gen.Kind    `placeholder:"KIND" help:"Plant one fault: syntax, type or runtime. Standard error says where."`
	Repaired bool        `help:"With --fault, write the same program with the fault repaired."`
	Rulings  bool        `help:"Also rely on points that the manual leaves open, such as overflow and negative DIV."`
	cli.PCATOnlyFlag
	cli.EditionFlag
	cli.OutputFlag
}

func main() { cli.Main(tool, &command{}) }

// Validate is called by kong, so that its errors are reported as wrong usage.
func (c *command) Validate() error {
	switch {
	case c.Size < 1 || c.Size > gen.MaxSize:
		return fmt.Errorf("--size must be from 1 to %d, not %d", gen.MaxSize, c.Size)
	case c.Fault == gen.Syntax && c.To == "ast" && !c.Repaired:
		return errors.New("--fault syntax cannot go with --to ast: a program with a syntax fault has no tree")
	case c.Repaired && c.Fault == gen.None:
		return errors.New("--repaired needs --fault, to say what to repair")
	case c.Input != "" && (sameFile(c.Input, c.Output) || fileio.IsStandard(c.Input) && fileio.IsStandard(c.Output)):
		return errors.New("the program and its input cannot go to the same place: give --input a file of its own")
	}
	return nil
}

func sameFile(a, b string) bool {
	absoluteA, errA := filepath.Abs(a)
	absoluteB, errB := filepath.Abs(b)
	return errA == nil && errB == nil && absoluteA == absoluteB || fileio.KeepInput(a, b) != nil
}

func (c *command) Run() error {
	if err := c.RefuseOthers(c.Output); err != nil {
		return err
	}
	if c.Input == "" {
		c.Without |= feature.Read
	}
	program, err := gen.Generate(gen.Options{
		Seed: c.Seed, Size: c.Size, Edition: c.Edition, Without: c.Without, Rulings: c.Rulings, Fault: c.Fault,
	})
	if err != nil {
		return err
	}
	if c.Repaired {
		program = program.Fault.Twin
	}
	if c.Input != "" {
		if err := fileio.Write(c.Input, writing(program.Input)); err != nil {
			return err
		}
	}
	if err := fileio.Write(c.Output, c.writer(program.Source)); err != nil {
		return err
	}
	if f := program.Fault; f != nil {
		fmt.Fprintf(os.Stderr, "%s: line %d breaks this rule: %s\n", tool.Name, f.Line, f.Rule)
	}
	return nil
}

func (c *command) writer(source []byte) func(io.Writer) error {
	if c.To == "source" {
		return writing(source)
	}
	return func(w io.Writer) error {
		tree, err := parse.Parse(source, parse.Options{Edition: c.Edition})
		if err != nil {
			return err
		}
		return ast.Write(w, tree)
	}
}

func writing(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}
