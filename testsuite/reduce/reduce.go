// Package reduce shrinks a PCAT program for as long as it still shows a bug.
//
// [Shrink] is the entry point. It edits the program's tree, and falls back on its text where
// there is no tree, or where the bug depends on spacing, comments or parentheses. Our own
// tools vet each candidate first, so the caller's test, which may be slow, runs seldom.
package reduce

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"slices"

	"pcat/diag"
	"pcat/internal/scan"
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// Options say what to keep while shrinking.
type Options struct {
	Edition ast.Edition
	Input   []byte // what the program reads; it is the same for every candidate

	// Interesting reports whether a candidate still shows the bug. It is never
	// asked about the same text twice. An error from it ends the shrinking.
	Interesting func(ctx context.Context, source []byte) (bool, error)

	// Keeping, if set, is called before shrinking starts if the original has an error, which every candidate will have too.
	Keeping func(diag.Diagnostic)

	// Progress, if set, is called after each call of Interesting but a first one that fails.
	Progress func(Status)
}

// A Status tells how far shrinking has come.
type Status struct {
	Best  []byte // the smallest interesting program so far; do not change it
	Tests int    // calls of Interesting so far
}

// ErrNotInteresting means that the original program does not show the bug.
var ErrNotInteresting = errors.New("the original program is not interesting")

// Shrink returns the smallest interesting program that it can make from source. When ctx ends
// it returns the best so far, and no error. With an error it returns the best so far too.
//
// A candidate keeps the original's standing. If that was valid, so is the candidate, and if it
// ran to its end, so does the candidate. If it had an error, of any phase, the candidate has
// one with the same code, and no more errors.
func Shrink(ctx context.Context, source []byte, opts Options) ([]byte, error) {
	s := &shrinker{ctx: ctx, Options: opts, best: source, verdicts: map[[sha256.Size]byte]verdict{}}
	if !s.test(source) {
		if s.stopped() {
			return source, s.err
		}
		return source, ErrNotInteresting
	}
	s.verdicts[sha256.Sum256(source)] = accepted
	s.original = assess(ctx, source, opts, nil)
	if opts.Keeping != nil && (s.original.class == diag.Invalid || s.original.class == diag.Runtime) {
		opts.Keeping(s.original.first)
	}
	for before := []byte(nil); !bytes.Equal(before, s.best) && !s.stopped(); {
		before = s.best
		if s.shrinkTree() {
			break
		}
		s.shrinkText()
	}
	if newline := []byte("\n"); bytes.HasSuffix(source, newline) && !bytes.HasSuffix(s.best, newline) {
		s.adopt(slices.Concat(s.best, newline))
	}
	return s.best, s.err
}

type shrinker struct {
	Options
	ctx      context.Context
	original standing
	best     []byte
	tests    int
	err      error
	verdicts map[[sha256.Size]byte]verdict
}

// A verdict is what became of a candidate.
type verdict uint8

const (
	unfit    verdict = iota // it is no smaller, or has lost the original's standing
	boring                  // the test turned it down
	accepted                // it is the best so far
)

func (s *shrinker) stopped() bool { return s.err != nil || s.ctx.Err() != nil }

// try makes candidate the best so far, if it is smaller and passes.
func (s *shrinker) try(candidate []byte) verdict {
	if compareSize(candidate, s.best) >= 0 {
		return unfit
	}
	return s.adopt(candidate)
}

// adopt makes candidate the best so far, whatever its size, if it passes.
func (s *shrinker) adopt(candidate []byte) verdict {
	key := sha256.Sum256(candidate)
	v, known := s.verdicts[key]
	switch {
	case known:
	case s.stopped() || !s.original.allows(assess(s.ctx, candidate, s.Options, &s.original)):
		v = unfit
	case s.test(candidate):
		v = accepted
	default:
		v = boring
	}
	if s.verdicts[key] = v; v == accepted {
		s.best = candidate
	}
	return v
}

func (s *shrinker) test(candidate []byte) bool {
	interesting, err := s.Interesting(s.ctx, candidate)
	if s.ctx.Err() != nil { // the test was cut short, so its answer means nothing
		return false
	}
	s.tests, s.err = s.tests+1, err
	if interesting = interesting && err == nil; interesting {
		s.best = candidate
	}
	if s.Progress != nil && (interesting || s.tests > 1) {
		s.Progress(Status{Best: s.best, Tests: s.tests})
	}
	return interesting
}

// compareSize orders programs from the simplest. Since each step goes down this order, shrinking ends.
func compareSize(a, b []byte) int {
	return cmp.Or(cmp.Compare(weight(a), weight(b)), cmp.Compare(len(a), len(b)), bytes.Compare(a, b))
}

// weight counts tokens and comments. A word counts for more than a constant in parentheses.
func weight(source []byte) int {
	total := 0
	for kind, piece := range scan.Pieces(string(source)) {
		switch {
		case kind == token.Blank:
		case scan.IsWord(piece) && piece != "TRUE" && piece != "FALSE" && piece != "NIL":
			total += 4
		default:
			total++
		}
	}
	return total
}
