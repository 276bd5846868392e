package interp

import (
	"fmt"
	"slices"
	"strings"

	"pcat/diag"
)

const (
	framesAtEachEnd = 5 // of a deep stack
	partsShown      = 8 // of an array or record
)

// dump describes the active procedures, innermost first.
func (m *machine) dump() []diag.Frame {
	total := int(m.opts.MaxDepth-m.callsLeft) + 1
	omitted := total - 2*framesAtEachEnd
	var frames []diag.Frame
	i := 0
	for a := range m.activations() {
		if omitted < 2 || i < framesAtEachEnd || i >= framesAtEachEnd+omitted {
			frames = append(frames, m.describeFrame(a))
		} else {
			frames[framesAtEachEnd-1].Omitted++
		}
		i++
	}
	return frames
}

func (m *machine) describeFrame(a activation) diag.Frame {
	frame := diag.Frame{Procedure: m.procAt(a.pc).name}
	if a.frame != m.stack.base {
		frame.CalledFrom = m.sites[m.callOf(a)].span.Line
	}
	for live := m.sites[a.pc].live; live != nil; live = live.previous {
		if live.name != nil {
			value := m.summarise(m.stack.words[a.frame+int(live.slot)], live.typ)
			frame.Variables = append(frame.Variables, diag.Variable{Name: *live.name, Value: value})
		}
	}
	slices.Reverse(frame.Variables)
	return frame
}

// summarise shows a value, and the first parts of an array or record.
func (m *machine) summarise(value word, t *typ) string {
	object := value.ref()
	if t.class != refClass || object == 0 {
		return m.mention(value, t)
	}
	length := int(m.heap.words[object].length())
	var parts []string
	for i := range min(length, partsShown) {
		if t.elem != nil {
			parts = append(parts, m.mention(m.heap.element(object, i), t.elem))
		} else {
			parts = append(parts, t.components[i].name+" := "+m.mention(m.heap.contents(object)[i], t.components[i].typ))
		}
	}
	if length > partsShown {
		parts = append(parts, "...")
	}
	switch {
	case t.elem == nil:
		return fmt.Sprintf("%s { %s }", t.name, strings.Join(parts, "; "))
	case length == 0:
		return m.mention(value, t)
	}
	return fmt.Sprintf("%s [< %s >]", m.mention(value, t), strings.Join(parts, ", "))
}

// mention shows a value without looking inside an array or record.
func (m *machine) mention(value word, t *typ) string {
	switch {
	case t.class != refClass:
		return string(appendValue(nil, value, t.class))
	case value.ref() == 0:
		return "NIL"
	case t.elem == nil:
		return t.name + " {...}"
	}
	return fmt.Sprintf("%s of %d", t.name, m.heap.words[value.ref()].length())
}
