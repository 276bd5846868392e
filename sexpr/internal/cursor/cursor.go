// Package cursor is what the readers of trees and of IR share.
package cursor

import (
	"io"

	"pcat/diag"
	"pcat/sexpr"
)

// A Cursor is a Scanner with one token of look-ahead, as a reader of nested lists needs.
type Cursor struct {
	*sexpr.Scanner
	token     sexpr.Token
	isPeeked  bool // whether token is still to be used
	isStopped bool
}

// New reads from r, as [sexpr.NewScanner] does.
func New(r io.Reader) Cursor { return Cursor{Scanner: sexpr.NewScanner(r)} }

// Peek returns the current token, without using it up.
func (c *Cursor) Peek() sexpr.Token {
	if !c.isPeeked {
		c.token, c.isPeeked = c.Scan(), true
	}
	return c.token
}

// Next uses up the token that Peek returned.
func (c *Cursor) Next() { c.isPeeked = c.isStopped }

// Accept uses up the current token if it is of the given kind, and reports whether it is.
func (c *Cursor) Accept(token sexpr.Token) bool {
	found := c.Peek() == token
	if found {
		c.Next()
	}
	return found
}

// Stop makes the text end here. A reader stops at its first error, so that its callers need not check for one.
func (c *Cursor) Stop() { c.token, c.isPeeked, c.isStopped = sexpr.End, true, true }

// Here returns the place of the current token.
func (c *Cursor) Here() diag.Span {
	line, column := c.Position()
	return diag.Span{Line: int32(line), Col: int32(column)}
}

// AtKey reports whether the current token starts a ":key value" annotation.
func (c *Cursor) AtKey() bool { return c.Peek() == sexpr.Atom && c.Bytes()[0] == ':' }

// SkipValue passes over one s-expression, and reports whether there is a whole one.
func (c *Cursor) SkipValue() bool {
	for open := 0; ; {
		switch c.Peek() {
		case sexpr.Open:
			open++
		case sexpr.Close:
			open--
		case sexpr.End:
			return false
		}
		if open < 0 {
			return false
		}
		if c.Next(); open == 0 {
			return true
		}
	}
}

// Remainder is [sexpr.Scanner.Rest] for the text after a whole program. If that starts with a
// parenthesis, the program was closed too early, and reading gives the error that refuse makes.
func (c *Cursor) Remainder(refuse func(parenthesis string) error) io.Reader {
	return &remainder{text: c.Rest(), refuse: refuse}
}

type remainder struct {
	text   io.Reader
	refuse func(string) error // nil once the first character has been seen
}

func (r *remainder) Read(p []byte) (int, error) {
	n, err := r.text.Read(p)
	if refuse := r.refuse; refuse != nil && n > 0 {
		if r.refuse = nil; p[0] == '(' || p[0] == ')' {
			return 0, refuse(string(p[:1]))
		}
	}
	return n, err
}
