package diff

import "pcat/sexpr/ast"

// PCAT's tree nests each ELSIF in the arm before it, but a reader sees a list of arms.

// The fields of an IfSt's view.
const conditionField, elseField = 0, 2

// armRole is the role of an arm on a path, where it takes the place of the whole IF.
const armRole = "arm"

func hasElsif(n ast.Node) bool {
	arm, isIf := n.(*ast.IfSt)
	return isIf && is[*ast.IfSt](arm.Else)
}

// nextArm returns the IF that is all of an else field, or nil.
func nextArm(otherwise *field) (arm *ast.IfSt) {
	if len(otherwise.items) == 1 {
		arm, _ = otherwise.items[0].(*ast.IfSt)
	}
	return arm
}

// armsBefore returns how many arms of its IF come before the one that ends the path.
func (c *comparer) armsBefore() int {
	if last := c.trail[len(c.trail)-1]; last.role == armRole {
		return last.index - 1
	}
	return 0
}

// nextArms compares the arms that follow the current ones.
func (c *comparer) nextArms(expected, actual ast.Node, alike bool) {
	last := len(c.trail) - 1
	before := c.trail[last]
	c.trail[last] = step{node: expected, role: armRole, index: c.armsBefore() + 2}
	c.nodes(expected, actual, alike)
	c.trail[last] = before
}

// armsOutOfStep recognises two IFs that differ both in their conditions and in the arms after them.
// It compares the arms as lists, so that one that is lost, added or moved is one difference.
func (c *comparer) armsOutOfStep(expected, actual ast.Node, e, a *view) bool {
	if !is[*ast.IfSt](expected) || nextArm(&e.fields[elseField]) == nil && nextArm(&a.fields[elseField]) == nil {
		return false
	}
	same := func(k int) bool { return c.fieldHash(e.fields[k]) == c.fieldHash(a.fields[k]) }
	if same(conditionField) || same(elseField) {
		return false
	}
	eArms, eLast, eElse := c.armsFrom(expected.(*ast.IfSt))
	aArms, aLast, aElse := c.armsFrom(actual.(*ast.IfSt))
	last := len(c.trail) - 1
	whole := c.trail[last]
	c.trail = c.trail[:last]
	c.lists(&eArms, &aArms, nil)
	c.within(&eArms, len(eArms.items)-1, func() { c.fields(eLast, aLast, &eElse, &aElse, false) })
	c.push(whole)
	return true
}

// armsFrom lists the arms from the current one on, each as an IF of its own. It returns the last with its else field.
func (c *comparer) armsFrom(first *ast.IfSt) (arms field, last *ast.IfSt, otherwise field) {
	arms = field{role: armRole, isList: true, before: int32(c.armsBefore())}
	nothing := &ast.SeqSt{}
	for arm := first; arm != nil; arm = nextArm(&otherwise) {
		arms.items = append(arms.items, &ast.IfSt{Span: arm.Span, Cond: arm.Cond, Then: arm.Then, Else: nothing})
		last, otherwise = arm, c.viewer.view(arm).fields[elseField]
	}
	return arms, last, otherwise
}
