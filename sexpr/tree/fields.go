package tree

import "pcat/diag"

// A FieldVisitor is shown the fields of a node by [Node.Fields], and may change them.
// A role is a word for what a child is to its parent, such as "condition" or "argument".
type FieldVisitor interface {
	Line(span *diag.Span)
	Name(name *string)
	Operator(op *Op)
	Integer(value *int32)
	Real(spelling *string)
	Text(text *string)
	Child(role string, child Slot)
	Children(role string, children List)
}

// Choice shows v a field that holds one of a few words, such as TO or DOWNTO. A visitor
// with a Choice method is given the words too; any other sees the field as a name.
func Choice(v FieldVisitor, word *string, words ...string) {
	if chooser, ok := v.(interface{ Choice(*string, []string) }); ok {
		chooser.Choice(word, words)
	} else {
		v.Name(word)
	}
}

// SkipFields does nothing with any field. Embed it in a FieldVisitor that wants only some.
type SkipFields struct{}

//revive:disable:exported The methods are those of FieldVisitor.

func (SkipFields) Line(*diag.Span)       {}
func (SkipFields) Name(*string)          {}
func (SkipFields) Operator(*Op)          {}
func (SkipFields) Integer(*int32)        {}
func (SkipFields) Real(*string)          {}
func (SkipFields) Text(*string)          {}
func (SkipFields) Child(string, Slot)    {}
func (SkipFields) Children(string, List) {}

//revive:enable:exported

// A Slot is a field that holds one child.
type Slot interface {
	// Get returns the child. It is nil only if it is [Optional], as the value of a RetSt is.
	Get() Node
	// Set replaces the child, if the grammar allows n here, and reports whether it does.
	Set(n Node) bool
	accepts(n Node) bool
	isOptional() bool
}

// A List is a field that holds any number of children.
type List interface {
	// Len returns how many children there are.
	Len() int
	// At returns the slot of child i.
	At(i int) Slot
	// Remove deletes the children from i up to, but not including, j.
	Remove(i, j int)
	// add appends an empty slot, and returns it.
	add() Slot
	// slotType returns a slot that accepts what the list's own do.
	slotType() Slot
}

// Each is a single pointer, so making an interface of one allocates nothing.
type (
	slot[T Node]     struct{ child *T }
	optional[T Node] struct{ slot[T] }
	list[T Node]     struct{ children *[]T }
)

// One returns the Slot of a field.
func One[T Node](child *T) Slot { return slot[T]{child} }

// Optional returns the Slot of a field that may be nil. T must be an interface, and only other such fields may follow.
func Optional[T Node](child *T) Slot { return optional[T]{slot[T]{child}} }

// Many returns the List of a field.
func Many[T Node](children *[]T) List { return list[T]{children} }

func (slot[T]) isOptional() bool     { return false }
func (optional[T]) isOptional() bool { return true }

func (s slot[T]) Get() Node { return *s.child }

func (s slot[T]) Set(n Node) bool {
	child, ok := n.(T)
	if ok {
		*s.child = child
	}
	return ok
}

func (slot[T]) accepts(n Node) bool {
	_, ok := n.(T)
	return ok
}

func (l list[T]) Len() int      { return len(*l.children) }
func (l list[T]) At(i int) Slot { return slot[T]{&(*l.children)[i]} }
func (list[T]) slotType() Slot  { return slot[T]{} }

// add doubles a full list, which leaves less garbage behind a long one than append would.
func (l list[T]) add() Slot {
	n := l.Len()
	if n == cap(*l.children) {
		*l.children = append(make([]T, 0, max(2*n, 1)), *l.children...)
	}
	*l.children = (*l.children)[:n+1]
	return l.At(n)
}

func (l list[T]) Remove(i, j int) {
	*l.children = append((*l.children)[:i:i], (*l.children)[j:]...)
}
