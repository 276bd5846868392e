package cli

import (
	"errors"
	"os"

	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/sexpr/ast"
)

const defaultMaxErrors = 20

// EditionFlag is --edition.
type EditionFlag struct {
	Edition ast.Edition `env:"PCAT_EDITION" placeholder:"YEAR" help:"The edition of PCAT: 1998 (the default) or 2004."`
}

// OutputFlag is -o.
type OutputFlag struct {
	Output string `short:"o" placeholder:"FILE" help:"Write to FILE, whole or not at all, instead of standard output."`
}

// WarningFlag is --no-warnings.
type WarningFlag struct {
	NoWarnings bool `short:"w" help:"Do not warn about legal but suspect code."`
}

// A Reporter prints diagnostics to standard error, as its flags say.
type Reporter struct {
	Diagnostics string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"Print diagnostics as text, or as json, one object a line."`
	MaxErrors   *uint  `placeholder:"N" help:"Show at most N errors (default 20; 0 for all)."`

	printer diag.Printer
}

// ReadSource reads a source file, or standard input, and makes it the subject of later reports.
func (r *Reporter) ReadSource(path string) ([]byte, error) {
	source, err := ReadSource(path)
	r.printer.SourceName, r.printer.Source = fileio.InputName(path), source
	return source, err
}

// SourceText returns the source that was read, or nil.
func (r *Reporter) SourceText() []byte { return r.printer.Source }

// SourceName returns what reports call the source that was read, or "".
func (r *Reporter) SourceName() string { return r.printer.SourceName }

// NameAST gives the name under which later reports place a fault in AST or IR text.
func (r *Reporter) NameAST(name string) { r.printer.ASTName = name }

// Print prints the diagnostics.
func (r *Reporter) Print(list diag.List) {
	if len(list) == 0 {
		return
	}
	printer := r.printer
	printer.MaxErrors, printer.Color = defaultMaxErrors, UseColor(os.Stderr)
	if r.MaxErrors != nil {
		printer.MaxErrors = int(*r.MaxErrors)
	}
	show := printer.Print
	if r.Diagnostics == "json" {
		show = printer.PrintJSON
	}
	_ = show(os.Stderr, list) // there is nowhere left to complain
}

// Report prints err and returns its Status, if it is a diag.List. It returns any other err unchanged.
func (r *Reporter) Report(err error) error {
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		return err
	}
	r.Print(list)
	switch list.Class() {
	case diag.Malformed:
		return Trouble
	case diag.Runtime:
		return RuntimeError
	case diag.Limit:
		return LimitReached
	case diag.Interrupted:
		return Interrupted
	}
	return Rejected
}

// SourceFlag is --source, and the reporter that quotes from it.
type SourceFlag struct {
	Source string `placeholder:"FILE" help:"The program's source file, so that messages can name it and quote its lines."`
	Reporter
}

// prepare readies the reporter for diagnostics about the tool's input and its
// source, and makes sure that the tool's output file is not that source.
func (f *SourceFlag) prepare(input, output string) error {
	f.NameAST(fileio.InputName(input))
	if f.Source == "" {
		return nil
	}
	if fileio.IsStandard(f.Source) && fileio.IsStandard(input) {
		return errors.New("the AST and --source cannot both come from standard input")
	}
	if err := fileio.KeepInput(f.Source, output); err != nil {
		return err
	}
	_, err := f.ReadSource(f.Source)
	return err
}

// TreeInput is the argument and flags of a tool that reads one AST.
type TreeInput struct {
	File string `arg:"" optional:"" help:"The AST file, plain or annotated; standard input if - or absent."`
	SourceFlag
}

// Read prepares the reporter and reads the tree. Pass its error to Report.
func (in *TreeInput) Read(output string) (Program, error) {
	if err := in.prepare(in.File, output); err != nil {
		return Program{}, err
	}
	return ReadTree(in.File, nil)
}
