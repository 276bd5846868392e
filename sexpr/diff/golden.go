package diff

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// Equal reports whether two AST texts are well formed and have no difference.
// It is an equality function for goldie, hence the order of its arguments.
func (o Options) Equal(actual, expected []byte) bool {
	o.MaxDifferences = 1
	result, err := o.compareTexts(bytes.NewReader(expected), bytes.NewReader(actual))
	return err == nil && result.Same()
}

// Diff describes how two AST texts differ, or what is malformed in them. It is empty if
// they are equal. It is a diff function for goldie, hence the order of its arguments.
func (o Options) Diff(actual, expected string) string {
	result, err := o.compareTexts(strings.NewReader(expected), strings.NewReader(actual))
	if err != nil {
		return err.Error()
	}
	return result.String()
}

func (o Options) compareTexts(expectedText, actualText io.Reader) (Result, error) {
	expected, expectedErr := read("expected", expectedText)
	actual, actualErr := read("actual", actualText)
	if err := errors.Join(expectedErr, actualErr); err != nil {
		return Result{}, err
	}
	return Compare(expected, actual, o), nil
}

// read is [ast.Read] with the whole diagnostic as the error's text.
func read(name string, text io.Reader) (*ast.BodyDef, error) {
	program, err := ast.Read(text)
	if faults, ok := errors.AsType[diag.List](err); ok {
		var report strings.Builder
		printer := diag.Printer{ASTName: name, SourceName: "<source of " + name + ">"}
		_ = printer.Print(&report, faults) // a Builder takes everything
		err = errors.New(report.String())
	}
	return program, err
}
