// Package lang is how a tool meets a language. Whatever serves more than PCAT goes through
// [Language], so no tool asks which language it has. Package [pcat/lang/known] lists them.
package lang

import (
	"context"
	"fmt"
	"io"
	"iter"

	"pcat/diag"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// A Language is the front half of a compiler. Its methods take only trees of its own grammar.
// Where the program is at fault, their errors are of type [diag.List].
type Language interface {
	About() About

	// Parse returns the tree of a source file's bytes, in any encoding.
	Parse(src []byte, opts Options) (tree.Node, error)
	// Check enforces the static rules, and annotates the tree in place.
	Check(program tree.Node, opts Options) (Checked, error)
	// Print writes a program as source, which parses to the same tree.
	Print(w io.Writer, program tree.Node, opts Options) error
	// Excerpt spells any node as source on one line, shortened to about width bytes.
	Excerpt(n tree.Node, opts Options, width int) string

	// WriteTokens lists the tokens of a source file, one a line, each after its line number and a colon.
	WriteTokens(w io.Writer, src []byte) error
	// Pieces splits any decoded text, faulty or not, into tokens and the gaps between them. It leaves nothing out.
	Pieces(text string) iter.Seq2[Class, string]
}

// About is the facts of a language.
type About struct {
	Name     string   // as --language takes it, such as "pascal-s"
	Title    string   // as messages give it, such as "Pascal-S"
	Ending   string   // of a source file's name, such as ".pas"
	Dialects []string // the default first; empty if there is no choice
	Grammar  *tree.Grammar

	// Translations are the forms that a [Translatable] program can take, as pcat-ppr --to names them.
	Translations []string
}

// Options adjusts a phase. The zero value is the default.
type Options struct {
	Edition ast.Edition // of PCAT, whose trees do not record it; other languages ignore it
	Dialect string      // for Parse: one of the language's, which the tree then records

	// Verify makes Check refuse a wrong annotation, as [diag.Malformed]. Otherwise it just replaces them all.
	Verify bool
}

// Checked is a legal program.
type Checked interface {
	// Warnings returns what is legal but suspect, in source order.
	Warnings() diag.List
	// WriteSymbols writes a table of each scope's names.
	WriteSymbols(w io.Writer) error
}

// Lowerable is a legal program of a language that reaches the back ends.
type Lowerable interface {
	Checked
	// Lower returns the program's IR.
	Lower() *ir.Program
}

// Lower returns the IR of a checked program, or says that its language has none.
func Lower(language Language, program Checked) (*ir.Program, error) {
	if lowerable, ok := program.(Lowerable); ok {
		return lowerable.Lower(), nil
	}
	return nil, fmt.Errorf("%s has no IR, so this tool does not serve it; pcat-run and pcat-interp can run it", language.About().Title)
}

// Runnable is a legal program of a language that has an evaluator of its own.
type Runnable interface {
	Checked
	// Run runs the program until it ends or ctx is cancelled, and returns how many steps it took.
	// The error is a [diag.List], unless it is from the input or the output.
	Run(ctx context.Context, opts RunOptions) (steps int64, err error)
}

// RunOptions connects a run to the world, and limits it. A field that is zero has the interpreter's default.
type RunOptions struct {
	Input  io.Reader
	Output io.Writer

	MaxDepth, MaxMemory, MaxSteps, MaxOutput int64
}

// Translatable is a legal program that can be written in another language.
type Translatable interface {
	Checked
	// Translate writes the program in a form that its language's [About] lists.
	Translate(w io.Writer, form string) error
}

// A Class is a kind of piece of source, as an editor colours it.
type Class uint8

// The classes.
const (
	Blank Class = iota
	Comment
	Keyword
	Name
	Number
	String
	Symbol
	Stray // text that is no token
)
