package cli

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"unicode"

	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/lang"
	"pcat/lang/known"
	"pcat/lang/pcat"
	"pcat/sexpr"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// A Program is what a file of the pipe holds. If it has neither a tree nor IR, it is source.
type Program struct {
	Source   []byte
	Tree     tree.Node
	Language lang.Language // of the tree
	IR       *ir.Program
}

// Check checks the program's tree. Another phase wrote that, so a wrong annotation in it is an error.
func (p Program) Check(edition ast.Edition) (lang.Checked, error) {
	return p.Language.Check(p.Tree, lang.Options{Edition: edition, Verify: true})
}

// ProgramInput is the argument and flags of a tool that reads an AST or IR.
type ProgramInput struct {
	File string `arg:"" optional:"" help:"The AST or IR file; standard input if - or absent."`
	SourceFlag
}

// Read prepares the reporter and reads the program. Pass its error to Report.
func (in *ProgramInput) Read(output string) (p Program, err error) {
	err = in.load(output, p.read)
	return p, err
}

func (p *Program) read(text io.Reader, language lang.Language) (err error) {
	if p.Language = language; language == nil {
		p.IR, err = ir.Read(text)
	} else {
		p.Tree, err = language.About().Grammar.Read(text)
	}
	return err
}

// AnyInput is the argument and flags of a tool that reads source, an AST or IR.
type AnyInput struct {
	File string `arg:"" optional:"" help:"The source, AST or IR file; standard input if - or absent."`
	SourceFlag
}

// Read prepares the reporter and reads the program. Pass its error to Report.
func (in *AnyInput) Read(output string) (p Program, err error) {
	if err := in.prepare(in.File, output); err != nil {
		return p, err
	}
	err = load(in.File, func(r io.Reader, size int64) (err error) {
		root, text := rootOf(r)
		if root != "" {
			return readTree(root, text, size, p.read)
		}
		p.Source, err = io.ReadAll(io.LimitReader(text, maxSourceRead))
		in.printer.SourceName, in.printer.Source = fileio.InputName(in.File), p.Source
		return err
	})
	return p, err
}

// ReadFirst is like Read, but stops after the program, and returns the text that follows it.
func (in *ProgramInput) ReadFirst(output string) (p Program, rest io.Reader, err error) {
	err = in.load(output, func(text io.Reader, language lang.Language) (err error) {
		if p.Language = language; language == nil {
			p.IR, rest, err = ir.ReadFirst(text)
		} else {
			p.Tree, rest, err = language.About().Grammar.ReadFirst(text)
		}
		return err
	})
	return p, rest, err
}

func (in *ProgramInput) load(output string, read reading) error {
	if err := in.prepare(in.File, output); err != nil {
		return err
	}
	return load(in.File, func(r io.Reader, size int64) error {
		root, text := rootOf(r)
		return readTree(root, text, size, read)
	})
}

// irRoots are the root of IR, and the slips for it that the reader of IR explains best.
var irRoots = []string{"ir", "IR", "proc", "array", "record"}

// A reading reads a tree of the language or, if that is nil, IR.
type reading func(text io.Reader, language lang.Language) error

func readTree(root string, text io.Reader, size int64, read reading) error {
	switch isIR, fits := slices.Contains(irRoots, root), size <= sexpr.MaxSize; {
	case isIR && fits:
		return read(text, nil)
	case isIR:
		return diag.List{ir.TooLarge()}
	case fits:
		return read(text, cmp.Or(known.OfRoot(root), pcat.Language))
	}
	return diag.List{tree.TooLarge()}
}

// rootOf returns the name of a file's outermost list, or "" if it has none, and then all of the file's text.
func rootOf(r io.Reader) (root string, text io.Reader) {
	start := &recorder{source: r}
	words := sexpr.NewScanner(start)
	isList := words.Scan() == sexpr.Open
	if isList && words.Scan() == sexpr.Atom && unicode.IsLetter(rune(words.Bytes()[0])) { // not a comment, (*
		root = string(words.Bytes())
	}
	return root, start.replay()
}

// A recorder keeps what is read from it, so that a file's root can be looked at and then read again.
type recorder struct {
	source io.Reader
	seen   bytes.Buffer
	ended  bool // a terminal gives its end only once
}

func (r *recorder) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	r.seen.Write(p[:n])
	r.ended = errors.Is(err, io.EOF)
	return n, err
}

func (r *recorder) replay() io.Reader {
	if r.ended {
		return &r.seen
	}
	return io.MultiReader(&r.seen, r.source)
}
