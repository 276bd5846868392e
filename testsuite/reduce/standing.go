package reduce

import (
	"bytes"
	"context"
	"errors"
	"regexp"

	"pcat/check"
	"pcat/diag"
	"pcat/interp"
	"pcat/parse"
)

// A standing is what our own tools make of a program.
type standing struct {
	class   diag.Class      // of its errors; Warning if there are none
	first   diag.Diagnostic // of them
	syntax  string          // for an error of syntax, whose codes say little, the message without its numbers
	errors  int
	steps   int64
	rulings rulings // the points over which correct tools may differ
}

// A program that goes beyond these is taken never to end.
const (
	maxSteps  = 200_000_000
	maxOutput = 64 << 20
)

var numbers = regexp.MustCompile(`[0-9]+| \(and [0-9]+ more\)$`)

// assess finds a program's standing. Given the original's, it does only the work that a comparison needs.
func assess(ctx context.Context, source []byte, opts Options, original *standing) standing {
	tree, err := parse.Parse(source, parse.Options{Edition: opts.Edition})
	if err != nil {
		s := standingAfter(err)
		s.syntax = numbers.ReplaceAllString(err.Error(), "")
		return s
	}
	_, err = check.Check(tree, check.Options{Edition: opts.Edition})
	limit := int64(maxSteps)
	switch {
	case err != nil:
		return standingAfter(err)
	case original == nil:
	case original.class == diag.Limit, original.class == diag.Invalid:
		return standingAfter(nil)
	default:
		limit = 2*original.steps + 1000
	}
	var output bytes.Buffer
	stats, err := interp.Run(ctx, tree, interp.Options{
		Input: bytes.NewReader(opts.Input), Output: &output, MaxSteps: limit, MaxOutput: maxOutput,
	})
	s := standingAfter(err)
	s.steps = stats.Steps
	if original == nil && s.class != diag.Limit || original != nil && original.allows(s) {
		s.rulings = rulingsOf(ctx, tree, opts.Input, output.Bytes())
	}
	return s
}

func standingAfter(err error) standing {
	list, _ := errors.AsType[diag.List](err)
	s := standing{class: list.Class(), errors: len(list.Errors())}
	if s.errors > 0 {
		s.first = list.Errors()[0]
	}
	return s
}

// allows reports whether a candidate keeps the original's standing.
func (s standing) allows(candidate standing) bool {
	if s.class == diag.Limit && candidate.class == diag.Warning {
		return true // an endless program need only stay valid
	}
	return candidate.class == s.class && candidate.first.Code == s.first.Code && candidate.syntax == s.syntax &&
		candidate.errors <= s.errors && candidate.rulings&^s.rulings == 0
}
