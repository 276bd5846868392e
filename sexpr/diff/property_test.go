package diff_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pcat/internal/asttest"
	"pcat/sexpr/ast"
	"pcat/sexpr/diff"
)

// eachRandomTree gives each node of a tree its own line, so that a line identifies a place.
func eachRandomTree(t *testing.T, count uint64, test func(t *testing.T, r *rand.Rand, tree *ast.BodyDef)) {
	for seed := range count {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 0))
			tree, line := asttest.Random(r, ast.Edition(seed%2)), int32(0)
			asttest.Renumber(tree, func() int32 { line++; return line })
			test(t, r, tree)
		})
	}
}

func nodesOf(root ast.Node) (nodes []ast.Node) {
	ast.Inspect(root, func(n ast.Node) bool {
		nodes = append(nodes, n)
		return true
	})
	return nodes
}

// A reshaper makes the free choices of one node's fields differently.
type reshaper struct {
	ast.SkipFields
	*rand.Rand
}

func (r reshaper) Real(spelling *string) { *spelling = "0" + *spelling + "00" }

func (r reshaper) Child(_ string, child ast.Slot) {
	s, ok := child.Get().(ast.Stmt)
	if sequence, isSequence := s.(*ast.SeqSt); isSequence && len(sequence.List) == 1 && r.IntN(2) == 0 {
		child.Set(sequence.List[0])
	} else if ok && r.IntN(2) == 0 {
		child.Set(&ast.SeqSt{List: []ast.Stmt{s}})
	}
}

func (r reshaper) reshape(n ast.Node) {
	n.Fields(r)
	switch n := n.(type) {
	case *ast.SeqSt:
		i := r.IntN(len(n.List) + 1)
		if j := i + r.IntN(len(n.List)-i+1); r.IntN(2) == 0 {
			n.List = slices.Replace(n.List, i, j, ast.Stmt(&ast.SeqSt{List: slices.Clone(n.List[i:j])}))
		}
	case *ast.BodyDef:
		n.Decls = r.regroup(n.Decls)
	}
}

func (r reshaper) regroup(groups []ast.Decls) (regrouped []ast.Decls) {
	for _, group := range groups {
		empty := []ast.Decls{&ast.VarDecs{}, &ast.TypeDecs{}, &ast.ProcDecs{}}[r.IntN(3)]
		if vars, ok := group.(*ast.VarDecs); ok {
			cut := r.IntN(len(vars.List) + 1)
			regrouped = append(regrouped, &ast.VarDecs{List: vars.List[:cut]}, empty, &ast.VarDecs{List: vars.List[cut:]})
		} else {
			regrouped = append(regrouped, empty, group)
		}
	}
	return regrouped
}

func reshaped(r *rand.Rand, tree *ast.BodyDef) *ast.BodyDef {
	tree = ast.Clone(tree)
	for _, n := range nodesOf(tree) {
		reshaper{Rand: r}.reshape(n)
	}
	return tree
}

func TestReshapingIsNoDifference(t *testing.T) {
	eachRandomTree(t, 200, func(t *testing.T, r *rand.Rand, tree *ast.BodyDef) {
		a, b := reshaped(r, tree), reshaped(r, tree)
		aText, bText := asttest.Text(a), asttest.Text(b)
		if result := diff.Compare(a, b, diff.Options{Lines: true, Annotations: true}); !result.Same() {
			t.Errorf("two shapes differ:\n%v", result)
		}
		if diff.Compare(a, b, diff.Options{Exact: true}).Same() != (aText == bText) {
			t.Errorf("an exact comparison disagrees with the texts:\n%s\n%s", aText, bText)
		}
		if asttest.Text(a) != aText || asttest.Text(b) != bText {
			t.Error("comparing changed a tree")
		}

		asttest.Renumber(b, r.Int32)
		for _, n := range nodesOf(b) {
			ast.SetNotes(n, &ast.Notes{HasScope: true, Scope: r.Int32N(3)})
		}
		if result := diff.Compare(tree, b, diff.Options{}); !result.Same() {
			t.Errorf("lines or annotations count:\n%v", result)
		}
	})
}

// A mutation makes one change, and returns the nodes at which it may be reported: none if it changed nothing.
type mutation func() []ast.Node

// A mutator collects the mutations of one node's fields.
type mutator struct {
	ast.SkipFields
	node      ast.Node
	mutations []mutation
}

func (m *mutator) own(change func()) {
	n := m.node
	m.mutations = append(m.mutations, func() []ast.Node { change(); return []ast.Node{n} })
}

func (m *mutator) Name(name *string)     { m.own(func() { *name = "other" }) }
func (m *mutator) Integer(value *int32)  { m.own(func() { *value += 7 }) }
func (m *mutator) Real(spelling *string) { m.own(func() { *spelling += "1" }) }
func (m *mutator) Text(text *string)     { m.own(func() { *text += " " }) }

func (m *mutator) Operator(op *ast.Op) {
	m.own(func() {
		if op.IsUnary() {
			*op = ast.UPlus + (*op-ast.UPlus+1)%3
		} else {
			*op = (*op + 1) % ast.UPlus
		}
	})
}

func (m *mutator) Child(_ string, child ast.Slot) {
	old := child.Get()
	if _, typeLeftOut := old.(*ast.NoTyp); old == nil || typeLeftOut {
		return
	}
	m.mutations = append(m.mutations, func() []ast.Node {
		if child.Set(&ast.StringConst{Text: "new"}) || child.Set(&ast.Var{Name: "new"}) || child.Set(&ast.NoTyp{}) {
			return []ast.Node{old}
		}
		return nil
	})
}

func (m *mutator) Children(role string, children ast.List) {
	for i := range children.Len() {
		if role == "declarations" { // a whole group is several differences
			return
		}
		m.Child(role, children.At(i))
		m.mutations = append(m.mutations, func() []ast.Node {
			lookalikes := lookalikesOf(children, i)
			children.Remove(i, i+1)
			return lookalikes
		}, func() []ast.Node {
			j := min(i+1, children.Len()-1)
			first, second := children.At(i).Get(), children.At(j).Get()
			if asttest.Shape(first) == asttest.Shape(second) {
				return nil
			}
			lookalikes := append(lookalikesOf(children, i), lookalikesOf(children, j)...)
			children.At(i).Set(second)
			children.At(j).Set(first)
			return lookalikes
		})
	}
}

// lookalikesOf returns item i, and the others of its list that no comparison can tell from it.
func lookalikesOf(list ast.List, i int) (nodes []ast.Node) {
	for j := range list.Len() {
		if n := list.At(j).Get(); asttest.Shape(n) == asttest.Shape(list.At(i).Get()) {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func TestOneChangeIsOneDifferenceInItsPlace(t *testing.T) {
	eachRandomTree(t, 150, func(t *testing.T, r *rand.Rand, tree *ast.BodyDef) {
		for range 20 {
			changed := ast.Clone(tree)
			var m mutator
			for _, m.node = range nodesOf(changed) {
				m.node.Fields(&m)
			}
			if len(m.mutations) == 0 {
				return
			}
			places := m.mutations[r.IntN(len(m.mutations))]()
			if places == nil {
				continue
			}
			result := diff.Compare(tree, reshaped(r, changed), diff.Options{})
			reported := func(n ast.Node) bool { return n.Pos().Line == result.Differences[0].Expected.Line }
			if result.Total != 1 || !slices.ContainsFunc(places, reported) {
				t.Fatalf("want one difference, at %s; got\n%v", asttest.Text(places[0]), result)
			}
		}
	})
}
