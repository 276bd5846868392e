package parse

import (
	"errors"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/token"
	"pcat/sexpr"
	"pcat/sexpr/ast"
)

// maxCopied is how many tokens the lists of names in declarations may copy, besides a quarter
// of the program's own. Without it, a short source could ask for a tree of its size squared.
const maxCopied = 4_000_000

// A gauge measures the tree as it grows, so that one past a limit is refused at once.
type gauge struct {
	depth   int // of the node being parsed
	deepest int // of the deepest node so far, leaving out the leaves
	parens  int // how many parentheses are open; they make no node, but do take stack
	tokens  int // how many have been read
	copied  int // how many have been copied
}

// descend moves down to the children of a node, and ascend moves back.
func (p *parser) descend() {
	p.depth++
	p.reach(p.depth)
}

func (p *parser) ascend() { p.depth-- }

// A chain such as a+b+c or a[i].x grows upwards: each link pushes down all that came before it.
// startChain returns what endChain needs.
func (p *parser) startChain() (outside int) {
	outside, p.deepest = p.deepest, p.depth
	return outside
}

func (p *parser) link() { p.reach(p.deepest + 1) }

func (p *parser) endChain(outside int) { p.deepest = max(p.deepest, outside) }

func (p *parser) reach(depth int) {
	if p.deepest = max(p.deepest, depth); depth > ast.MaxDepth {
		panic(bailout{ast.TooDeep(p.tok.Span)})
	}
}

func (p *parser) openParenthesis() {
	if p.parens++; p.parens > ast.MaxDepth {
		d := ast.TooDeep(p.tok.Span)
		d.Help = "take out some of the parentheses"
		panic(bailout{d})
	}
}

// allowCopies accounts for so many copies of so many tokens, in the declaration at span.
func (p *parser) allowCopies(copies, tokens int, span diag.Span) {
	if p.copied += copies * tokens; p.copied > maxCopied+p.tokens/4 {
		panic(bailout{diag.Diagnostic{
			Class: diag.Limit, Code: codes.CopyLimit, Span: span,
			Message: "the tree would be too large, as each name in this list gets its own copy of what follows",
			Help:    "use fewer names, or compute a long initial value in a function",
		}})
	}
}

// checkLimits makes sure that every tool can read the tree back.
// It measures the tree only if the gauge shows it to be anywhere near a limit.
func (p *parser) checkLimits(program *ast.BodyDef) diag.List {
	if p.deepest > ast.MaxDepth/2 {
		if list, tooDeep := errors.AsType[diag.List](ast.CheckDepth(program)); tooDeep {
			return list
		}
	}
	const bytesPerToken = 200 // more than any token takes in an AST, apart from its own text
	estimate := int64(len(p.lexer.src)) + int64(p.tokens)*bytesPerToken + int64(p.copied)*(bytesPerToken+token.MaxLength)
	if estimate > sexpr.MaxSize {
		var size byteCounter
		if err := ast.Write(&size, program); err != nil || int64(size) > sexpr.MaxSize {
			return diag.List{ast.TooLarge()}
		}
	}
	return nil
}

type byteCounter int64

func (c *byteCounter) Write(p []byte) (int, error) {
	*c += byteCounter(len(p))
	return len(p), nil
}
