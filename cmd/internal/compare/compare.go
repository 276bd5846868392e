// Package compare compares AST files: two of them, those of two directories, or those that git gives a diff driver.
package compare

import (
	"errors"
	"fmt"
	"log"
	"os"

	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/sexpr/diff"
)

// A Comparer compares files.
type Comparer struct {
	Options diff.Options
	Log     *log.Logger // takes trouble with a file
}

// Paths compares two files or directories. It refuses if a report written to output would destroy one of the files.
func (c Comparer) Paths(expected, actual, output string) (*Report, error) {
	pairs, err := pairsOf(expected, actual)
	if err != nil {
		return nil, err
	}
	r := &Report{directories: isDirectory(expected) && isDirectory(actual)}
	for _, p := range pairs {
		if err := errors.Join(fileio.KeepInput(p.Expected, output), fileio.KeepInput(p.Actual, output)); err != nil {
			return nil, err
		}
		r.add(c.compare(p))
	}
	return r, nil
}

// compare judges one pair. Trouble with a file goes to standard error at once.
func (c Comparer) compare(p pair) outcome {
	o := outcome{pair: p, Differences: []diff.Difference{}}
	if p.Expected == "" || p.Actual == "" {
		if o.Verdict = missing; p.Expected == "" {
			o.Verdict = extra
		}
		return o
	}
	expected := c.read(&o, p.Expected, nil)
	actual := c.read(&o, p.Actual, expected.Language)
	if o.Errors == nil && expected.Language != actual.Language {
		o.Errors = []string{fmt.Sprintf("%s is in %s, but %s is in %s",
			o.nameOf(p.Expected), expected.Language.About().Title, o.nameOf(p.Actual), actual.Language.About().Title)}
		c.Log.Print(o.Errors[0])
	}
	if o.Errors != nil {
		o.Verdict = trouble
		return o
	}
	result := diff.Trees(expected.Language, expected.Tree, actual.Tree, c.Options)
	if o.Verdict = same; !result.Same() {
		o.Verdict, o.Total, o.Differences = different, result.Total, result.Differences
	}
	return o
}

// read returns the tree at path, or reports why there is none and records that in o.
func (c Comparer) read(o *outcome, path string, likely lang.Language) cli.Program {
	program, err := cli.ReadTree(path, likely)
	if err == nil {
		return program
	}
	name := o.nameOf(path)
	if faults, ok := errors.AsType[diag.List](err); ok {
		printer := diag.Printer{ASTName: name, SourceName: "<source of " + name + ">", Color: cli.UseColor(os.Stderr)}
		_ = printer.Print(os.Stderr, faults) // there is nowhere left to complain
		err = fmt.Errorf("%s: %w", name, err)
	} else {
		c.Log.Print(err)
	}
	o.Errors = append(o.Errors, err.Error())
	return program
}
