package interp

import (
	"fmt"
	"strings"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/sexpr/ir"
)

const (
	partsShown    = 8   // of an array or record
	partsOfAWhole = 24  // at all the levels of a vector or struct
	longestName   = 255 // as in PCAT
)

// dump describes the active procedures, innermost first.
func (m *machine) dump() []diag.Frame {
	return abridge.Stack(int(m.opts.MaxDepth-m.callsLeft)+1, m.activations(), m.describeFrame)
}

func (m *machine) describeFrame(a activation) diag.Frame {
	var frame diag.Frame
	proc := m.procAt(a.pc)
	if a.frame != m.stack.base {
		frame.Procedure, frame.CalledFrom = proc.SourceName(), m.sites[m.callOf(a)].origin.Span.Line
	}
	for i, v := range proc.Vars {
		isSet := a.pc >= int(proc.variables[i].shownFrom)
		if v.Kind == ir.Temp || !isSet && !m.dumpsAll {
			continue
		}
		var value word
		if isSet {
			value = m.valueOf(proc, v, a.frame)
		}
		if value != 0 || !ir.IsWhole(v.Type) { // else there was no memory to make it
			frame.Variables = append(frame.Variables, diag.Variable{Name: brief(v.SourceName()), Value: m.summarise(value, v.Type)})
		}
	}
	return frame
}

// valueOf returns what a variable has in a frame of its procedure.
func (m *machine) valueOf(proc *procedure, v *ir.Var, frame int) word {
	value := m.stack.words[frame+int(proc.variables[v.Index].slot)]
	switch {
	case !isPointer(v):
		return value
	case value.ref() == 0:
		return m.stack.words[m.stack.base+int(value.index())]
	}
	return m.heap.part(value.ref(), value.index())
}

// summarise shows a value, and the first parts of an object.
func (m *machine) summarise(value word, of ir.Type) string {
	t, isObject := of.(*ir.Aggregate)
	if !isObject || value.ref() == 0 {
		return m.mention(value, of)
	}
	if ir.IsWhole(t) {
		return m.showWhole(value, t, new(partsOfAWhole))
	}
	length := m.heap.words[value.ref()].length()
	var parts []string
	for i := range min(length, partsShown) {
		if part := m.heap.part(value.ref(), i); t.HasElements() {
			parts = append(parts, m.mention(part, t.Elem))
		} else {
			parts = append(parts, brief(t.Fields[i].Name)+" := "+m.mention(part, t.Fields[i].Type))
		}
	}
	if length > partsShown {
		parts = append(parts, "...")
	}
	switch {
	case !t.HasElements():
		return fmt.Sprintf("%s { %s }", brief(t.SourceName()), strings.Join(parts, "; "))
	case length == 0:
		return m.mention(value, t)
	}
	return fmt.Sprintf("%s [< %s >]", m.mention(value, t), strings.Join(parts, ", "))
}

// showWhole shows a vector or struct, and the ones inside it, for as long as any parts are left to show.
func (m *machine) showWhole(value word, of ir.Type, left *int) string {
	t, isWhole := of.(*ir.Aggregate)
	if !isWhole {
		return m.mention(value, of)
	}
	var parts []string
	for i := range m.heap.words[value.ref()].length() {
		if i == partsShown || *left == 0 {
			parts = append(parts, "...")
			break
		}
		*left--
		if part := m.heap.part(value.ref(), i); t.HasElements() {
			parts = append(parts, m.showWhole(part, t.Elem, left))
		} else {
			parts = append(parts, brief(t.Fields[i].Name)+": "+m.showWhole(part, t.Fields[i].Type, left))
		}
	}
	if t.HasElements() {
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return "(" + strings.Join(parts, "; ") + ")"
}

// mention shows a value without looking inside an object.
func (m *machine) mention(value word, of ir.Type) string {
	t, isObject := of.(*ir.Aggregate)
	switch {
	case of == ir.Char:
		return showChar(value.int())
	case !isObject:
		return string(m.appendShown(nil, value, of.(ir.Basic)))
	case value.ref() == 0:
		return "NIL"
	case !t.HasElements():
		return brief(t.SourceName()) + " {...}"
	}
	return fmt.Sprintf("%s of %d", brief(t.SourceName()), m.heap.words[value.ref()].length())
}

func showChar(code int32) string {
	switch {
	case code == '\'':
		return "''''"
	case ' ' <= code && code <= '~':
		return fmt.Sprintf("'%c'", code)
	}
	return fmt.Sprintf("chr(%d)", code)
}

// appendShown is appendValue for a message, a dump or a trace.
func (m *machine) appendShown(text []byte, w word, t ir.Basic) []byte {
	if t == ir.Bool {
		return append(text, m.inCase(string(appendValue(nil, w, t)))...)
	}
	return appendValue(text, w, t)
}

// inCase spells a keyword as the program's language does.
func (m *machine) inCase(keyword string) string {
	if m.lowerCase {
		return strings.ToLower(keyword)
	}
	return keyword
}

// brief cuts a name short, as a dump may repeat it for each of very many variables.
func brief(name string) string {
	if len(name) > longestName {
		return name[:longestName] + "..."
	}
	return name
}
