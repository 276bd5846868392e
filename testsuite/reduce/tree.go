package reduce

import (
	"bytes"
	"iter"
	"slices"

	"pcat/check"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

// An edit changes the tree that it was found in. It need not keep the program valid.
type edit func()

// A pass yields edits of one kind, the most promising first. Only one is ever applied to a tree.
type pass func(program *ast.BodyDef) iter.Seq[edit]

// shrinkTree edits the tree until no edit helps. It reports false if the best
// program has no tree, or is not interesting once it is printed from its tree.
func (s *shrinker) shrinkTree() bool {
	program := s.bestTree()
	if program == nil || s.print(program) == nil || s.adopt(s.print(program)) != accepted {
		return false
	}
	for before := []byte(nil); !bytes.Equal(before, s.best) && !s.stopped(); {
		before = s.best
		for size := longestList(s.bestTree()); size > 1; size = (size + 1) / 2 {
			s.run(removals[ast.Stmt](size))
		}
		for _, p := range []pass{
			removals[ast.Stmt](1), hoistings, removals[ast.Decls](1), removals[ast.Node](1), emptyFunctions,
			showings, literals, subexpressions, parameterRemovals, componentRemovals, variableInlinings, callInlinings, liftings,
		} {
			s.run(p)
		}
	}
	return true
}

// bestTree returns the tree of the best program, with such types as the checker can find, or nil.
func (s *shrinker) bestTree() *ast.BodyDef {
	program, err := parse.Parse(s.best, parse.Options{Edition: s.Edition})
	if err != nil {
		return nil
	}
	_, _ = check.Check(program, check.Options{Edition: s.Edition}) // the program may be meant to be invalid
	return program
}

// print returns a tree's source, or nil if the edition cannot spell it.
func (s *shrinker) print(program *ast.BodyDef) []byte {
	var text bytes.Buffer
	if ppr.Source(&text, program, ppr.Options{Edition: s.Edition}) != nil {
		return nil
	}
	return text.Bytes()
}

// run tries each edit of a pass. After a success it goes on from the same
// position in the new tree, where the next edit has most likely moved.
func (s *shrinker) run(p pass) {
	best := s.bestTree()
	for position := 0; !s.stopped(); {
		program := ast.Clone(best)
		apply := nth(p(program), position)
		if apply == nil {
			return
		}
		apply()
		if s.tryTree(program) {
			best = s.bestTree()
			if swept := ast.Clone(best); removeUnused(swept) && s.tryTree(swept) {
				best = s.bestTree()
			}
		} else {
			position++
		}
	}
}

func (s *shrinker) tryTree(program *ast.BodyDef) bool {
	text := s.print(program)
	return text != nil && s.try(text) == accepted
}

func nth(edits iter.Seq[edit], n int) edit {
	for e := range edits {
		if n--; n < 0 {
			return e
		}
	}
	return nil
}

func longestList(program *ast.BodyDef) int {
	longest := 0
	for seq := range all[*ast.SeqSt](program) {
		longest = max(longest, len(seq.List))
	}
	return longest
}

// removeUnused removes every declaration whose name occurs nowhere else, and reports whether there was one.
func removeUnused(program *ast.BodyDef) (removed bool) {
	for again := true; again; removed = removed || again {
		again = false
		counts := mentions(program)
		for _, group := range slices.Collect(all[ast.Decls](program)) {
			list := childrenOf(group).lists[0]
			for i := list.Len() - 1; i >= 0; i-- {
				declaration := list.At(i).Get()
				if name := childrenOf(declaration).names[0]; counts[name] == mentions(declaration)[name] {
					list.Remove(i, i+1)
					again = true
				}
			}
		}
	}
	removeEmptyGroups(program)
	return removed
}

func removeEmptyGroups(program *ast.BodyDef) {
	for _, body := range slices.Collect(all[*ast.BodyDef](program)) {
		body.Decls = slices.DeleteFunc(body.Decls, func(group ast.Decls) bool { return len(childrenOf(group).slots) == 0 })
	}
}
