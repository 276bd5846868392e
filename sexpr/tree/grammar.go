package tree

import (
	"slices"
	"strings"

	"pcat/diag"
)

// A Grammar says which trees one language has, and how they are spelled.
type Grammar struct {
	Rules []Rule // the first is that of the root

	Name, Real, Text Spelling // of the three kinds of word that a node may hold
	IgnoresCase      bool     // whether names that differ only in letter case are the same
	HasMinInt        bool     // whether an integer may be -2147483648; no other is negative

	// Nests reports whether n, as a child of parent, counts toward [MaxDepth]. Every cycle in the grammar must have such a node.
	Nests func(parent, n Node) bool
	// HoldsLines reports whether n has declarations or statements in it, each of which starts a line of text.
	HoldsLines func(n Node) bool
	// IsWrapper reports whether n only groups its children, so that a tree means the same without it.
	IsWrapper func(n Node) bool
	// Title returns what a user calls a declaration or statement, such as "procedure sort" or "WHILE". For other nodes it is "".
	Title func(n Node) string
}

// A Spelling returns the field for a word of AST text. If it refuses the word, it says what was expected.
type Spelling func(word string) (field, expected string)

// A Rule is a nonterminal, with a constructor for each node that it stands for.
// A slot belongs to the first rule whose first node it accepts.
type Rule struct {
	Name  string
	Nodes []Constructor
}

// A Constructor fills a slice with blank nodes of one kind.
type Constructor func([]Node)

// Blank is the Constructor of the nodes of type *T.
func Blank[T any, P interface {
	*T
	Node
}](nodes []Node) {
	storage := make([]T, len(nodes))
	for i := range nodes {
		nodes[i] = P(&storage[i])
	}
}

func (construct Constructor) one() Node {
	nodes := make([]Node, 1)
	construct(nodes)
	return nodes[0]
}

// Root returns the kind of a whole program's node. It is how a tool tells the language of a tree.
func (g *Grammar) Root() string { return g.Rules[0].Nodes[0].one().Kind() }

// ruleOf returns what the grammar calls the nodes that fit a slot.
func (g *Grammar) ruleOf(s Slot) Rule {
	for _, rule := range g.Rules {
		if s.accepts(rule.Nodes[0].one()) {
			return rule
		}
	}
	panic("tree: the grammar has no node for a slot")
}

// isA reports whether the named rule has the kind.
func (g *Grammar) isA(name, kind string) bool {
	return slices.ContainsFunc(g.Rules, func(rule Rule) bool { return rule.Name == name && slices.Contains(rule.kinds(), kind) })
}

func (r Rule) kinds() []string {
	kinds := make([]string, len(r.Nodes))
	for i, construct := range r.Nodes {
		kinds[i] = construct.one().Kind()
	}
	return kinds
}

// production spells the rule for n's kind, such as "(WhileSt line expression statement)".
func (g *Grammar) production(n Node) string {
	p := speller{grammar: g, words: []string{n.Kind()}}
	n.Fields(&p)
	return "(" + strings.Join(p.words, " ") + ")"
}

type speller struct {
	grammar *Grammar
	words   []string
}

func (p *speller) add(word string) { p.words = append(p.words, word) }

func (p *speller) Line(*diag.Span)                  { p.add("line") }
func (p *speller) Name(*string)                     { p.add("ID") }
func (p *speller) Integer(*int32)                   { p.add("INTEGER") }
func (p *speller) Real(*string)                     { p.add("STRING") }
func (p *speller) Text(*string)                     { p.add("STRING") }
func (p *speller) Choice(_ *string, words []string) { p.add(strings.Join(words, "|")) }

func (p *speller) Operator(*Op) {
	if p.words[0] == unaryKind {
		p.add("unop")
	} else {
		p.add("binop")
	}
}

func (p *speller) Child(_ string, child Slot) {
	if name := p.grammar.ruleOf(child).Name; child.isOptional() {
		p.add("[" + name + "]")
	} else {
		p.add(name)
	}
}

func (p *speller) Children(_ string, children List) {
	p.add("({" + p.grammar.ruleOf(children.slotType()).Name + "})")
}
