package ast

import (
	"strings"

	"pcat/diag"
)

// A nonterminal is a name in the official grammar, with a constructor for each node that it stands for.
type nonterminal struct {
	name  string
	nodes []constructor
}

var grammar = []nonterminal{
	{"body", []constructor{blank[BodyDef]}},
	{"declarations", []constructor{blank[VarDecs], blank[TypeDecs], blank[ProcDecs]}},
	{"var-dec", []constructor{blank[VarDec]}},
	{"type-dec", []constructor{blank[TypeDec]}},
	{"proc-dec", []constructor{blank[ProcDec]}},
	{"formal-param", []constructor{blank[Param]}},
	{"type", []constructor{blank[NamedTyp], blank[ArrayTyp], blank[RecordTyp], blank[NoTyp]}},
	{"component", []constructor{blank[Comp]}},
	{"statement", []constructor{
		blank[AssignSt], blank[CallSt], blank[ReadSt], blank[WriteSt], blank[IfSt], blank[WhileSt],
		blank[LoopSt], blank[ForSt], blank[ExitSt], blank[RetSt], blank[SeqSt],
	}},
	{"expression", []constructor{
		blank[BinOpExp], blank[UnOpExp], blank[LvalExp], blank[CallExp], blank[RecordExp], blank[ArrayExp],
		blank[IntConst], blank[RealConst], blank[StringConst],
	}},
	{"record-init", []constructor{blank[RecordInit]}},
	{"array-init", []constructor{blank[ArrayInit]}},
	{"lvalue", []constructor{blank[Var], blank[ArrayDeref], blank[RecordDeref]}},
}

// A constructor fills a slice with blank nodes of one kind.
type constructor func([]Node)

func blank[T any, P interface {
	*T
	Node
}](nodes []Node) {
	storage := make([]T, len(nodes))
	for i := range nodes {
		nodes[i] = P(&storage[i])
	}
}

func (construct constructor) one() Node {
	nodes := make([]Node, 1)
	construct(nodes)
	return nodes[0]
}

// constructors finds a node's constructor by its kind.
var constructors = func() map[string]constructor {
	byKind := make(map[string]constructor, 40)
	for _, rule := range grammar {
		for _, construct := range rule.nodes {
			byKind[construct.one().Kind()] = construct
		}
	}
	return byKind
}()

// nonterminalOf returns what the grammar calls the nodes that fit a slot.
func nonterminalOf(s Slot) nonterminal {
	for _, rule := range grammar {
		if s.accepts(rule.nodes[0].one()) {
			return rule
		}
	}
	panic("ast: the grammar has no node for a slot")
}

func (n nonterminal) kinds() []string {
	kinds := make([]string, len(n.nodes))
	for i, construct := range n.nodes {
		kinds[i] = construct.one().Kind()
	}
	return kinds
}

// production spells the rule for n's kind, such as "(WhileSt line expression statement)".
func production(n Node) string {
	p := speller{node: n, words: []string{n.Kind()}}
	n.Fields(&p)
	return "(" + strings.Join(p.words, " ") + ")"
}

type speller struct {
	node  Node
	words []string
}

func (p *speller) add(word string) { p.words = append(p.words, word) }

func (p *speller) Line(*diag.Span) { p.add("line") }
func (p *speller) Name(*string)    { p.add("ID") }
func (p *speller) Integer(*int32)  { p.add("INTEGER") }
func (p *speller) Real(*string)    { p.add("STRING") }
func (p *speller) Text(*string)    { p.add("STRING") }

func (p *speller) Operator(*Op) {
	if is[*UnOpExp](p.node) {
		p.add("unop")
	} else {
		p.add("binop")
	}
}

func (p *speller) Child(_ string, child Slot) {
	if name := nonterminalOf(child).name; is[*RetSt](p.node) {
		p.add("[" + name + "]")
	} else {
		p.add(name)
	}
}

func (p *speller) Children(_ string, children List) {
	p.add("({" + nonterminalOf(children.slotType()).name + "})")
}

func is[T Node](n Node) bool {
	_, ok := n.(T)
	return ok
}
