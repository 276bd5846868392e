// Package grammar recognises PCAT a token at a time, without building a tree.
//
// Recursive descent keeps its place in Go's call stack, which cannot be copied. Error recovery
// must go back a few tokens and try many repairs from there, so here the place is a value, a
// [State]. Tests hold that this grammar and the parser accept the same programs.
package grammar

import (
	"strings"
	"sync"

	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// A symbol is a rule or, if that is nil, a kind of token.
type symbol struct {
	rule *rule
	kind token.Kind
}

// A rule is one nonterminal, with its row of the LL(1) table.
type rule struct {
	name         string
	alternatives [][]symbol
	choice       [token.Count][]symbol // the alternative for each token in first
	first        token.Set             // the tokens that it can start with
	optional     bool                  // whether it can be empty
}

// The tables are made on first use, as only a faulty program needs them.
var (
	program1998 = sync.OnceValue(func() *rule { return compile(common + only1998) })
	program2004 = sync.OnceValue(func() *rule { return compile(common + only2004) })
)

// Start returns the state before a program's first token.
func Start(edition ast.Edition) State {
	program := program1998
	if edition == ast.Edition2004 {
		program = program2004
	}
	return State{rest: []symbol{{rule: program()}}}
}

// compile returns the rule for a program.
func compile(text string) *rule {
	rules := map[string]*rule{}
	named := func(name string) *rule {
		if rules[name] == nil {
			rules[name] = &rule{name: name}
		}
		return rules[name]
	}
	for line := range strings.Lines(text) {
		name, alternatives, found := strings.Cut(line, "->")
		if !found {
			continue
		}
		r := named(strings.TrimSpace(name))
		for alternative := range strings.SplitSeq(alternatives, "|") {
			var symbols []symbol
			for word := range strings.FieldsSeq(alternative) {
				if kind, isToken := token.Named(word); isToken {
					symbols = append(symbols, symbol{kind: kind})
				} else {
					symbols = append(symbols, symbol{rule: named(word)})
				}
			}
			r.alternatives = append(r.alternatives, symbols)
		}
	}
	for changed := true; changed; {
		changed = false
		for _, r := range rules {
			changed = r.update() || changed
		}
	}
	return rules["program"]
}

// update fills in r's row from what is known of the other rules, and reports whether it grew.
func (r *rule) update() bool {
	oldFirst, oldOptional := r.first, r.optional
	r.first = 0
	for _, alternative := range r.alternatives {
		first, optional := firstOf(alternative)
		for kind := range (first &^ r.first).All() {
			r.choice[kind] = alternative
		}
		r.first |= first
		r.optional = r.optional || optional
	}
	return r.first != oldFirst || r.optional != oldOptional
}

// firstOf returns the tokens that a sequence can start with, and whether it can be empty.
func firstOf(symbols []symbol) (first token.Set, optional bool) {
	for _, s := range symbols {
		if s.rule == nil {
			return first | token.SetOf(s.kind), false
		}
		if first |= s.rule.first; !s.rule.optional {
			return first, false
		}
	}
	return first, true
}
