package mips

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"pcat/internal/printable"
)

// A line of assembly is a label, an instruction or a comment.
type line struct {
	label       string
	instruction string     // or, for a branch or jump to target, nothing
	target      string     // a label in the same procedure
	condition   *condition // nil for a jump
	comment     string
}

// code is a run of lines.
type code struct {
	lines  []line
	remark string // the comment for the next instruction
}

func (c *code) add(l line) {
	l.comment, c.remark = c.remark, ""
	c.lines = append(c.lines, l)
}

func (c *code) emit(format string, args ...any) {
	c.add(line{instruction: fmt.Sprintf(format, args...)})
}

func (c *code) jumpTo(label string)                   { c.add(line{target: label}) }
func (c *code) branchTo(label string, when condition) { c.add(line{target: label, condition: &when}) }
func (c *code) place(label string)                    { c.lines = append(c.lines, line{label: label}) }
func (c *code) comment(text string)                   { c.lines = append(c.lines, line{comment: text}) }

// quote shows a line of the source.
func (c *code) quote(number int32, text string) {
	if text == "" {
		c.comment(fmt.Sprintf("line %d", number))
	} else {
		c.comment(fmt.Sprintf("line %d: %s", number, text))
	}
}

// A condition is a branch without its label.
type condition struct{ mnemonic, operands string }

func when(mnemonic string, operands ...fmt.Stringer) condition {
	c := condition{mnemonic: mnemonic}
	for _, operand := range operands {
		c.operands += operand.String() + ", "
	}
	return c
}

// negated swaps the letters that say what is tested, as in beq and bne, or bltz and bgez.
func (c condition) negated() condition {
	opposites := map[string]string{"beq": "bne", "bne": "beq", "blt": "bge", "bge": "blt", "bgt": "ble", "ble": "bgt"}
	switch c.mnemonic {
	case "bc1t":
		return when("bc1f")
	case "bc1f":
		return when("bc1t")
	}
	return condition{opposites[c.mnemonic[:3]] + c.mnemonic[3:], c.operands}
}

func (c condition) to(label string) string { return c.mnemonic + " " + c.operands + label }

// reach is how many lines a branch can surely cross. SPIM's branches go 8,191 instructions, a quarter as far as
// a real machine's, and it gives no warning beyond that. No line here becomes more than 5 instructions.
const reach = 8191 / 5

// writeTo writes the procedure out, and lets go of all that the procedures within it will not need.
func (p *procedure) writeTo(out io.Writer) {
	lines := p.body.lines
	if len(p.failures.lines) > 0 {
		lines = append(append(lines, line{comment: "Where the checks above go if they fail."}), p.failures.lines...)
	}
	p.body, p.failures, p.steps = code{}, code{}, nil

	position, isUsed := map[string]int{}, map[string]bool{p.label: true}
	for i, l := range lines {
		position[l.label], isUsed[l.target] = i, true
	}
	fmt.Fprintln(out)
	for i, l := range lines {
		switch distance := position[l.target] - i; {
		case l.label != "":
			if isUsed[l.label] {
				fmt.Fprintf(out, "%s:\n", l.label)
			}
		case l.instruction != "":
			writeInstruction(out, l.instruction, l.comment)
		case l.target == "":
			fmt.Fprintf(out, "# %s\n", asComment(l.comment))
		case l.condition == nil:
			writeInstruction(out, "j "+l.target, l.comment)
		case max(distance, -distance) < reach:
			writeInstruction(out, l.condition.to(l.target), l.comment)
		default:
			skip := p.newLabel()
			writeInstruction(out, l.condition.negated().to(skip), l.comment)
			writeInstruction(out, "j "+l.target, "too far for a branch")
			fmt.Fprintf(out, "%s:\n", skip)
		}
	}
}

func writeInstruction(out io.Writer, instruction, comment string) {
	switch mnemonic, operands, _ := strings.Cut(instruction, " "); {
	case comment != "":
		fmt.Fprintf(out, "\t%-7s %-31s # %s\n", mnemonic, operands, asComment(comment))
	case operands != "":
		fmt.Fprintf(out, "\t%-7s %s\n", mnemonic, operands)
	default:
		fmt.Fprintf(out, "\t%s\n", mnemonic)
	}
}

// asComment keeps any text on one line, and fairly short. It leaves only ASCII, as SPIM hangs on any other byte, even in a comment.
func asComment(text string) string {
	const longest = 140
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return strings.Map(func(c rune) rune {
		if c > unicode.MaxASCII {
			return '?'
		}
		return c
	}, printable.Line(text))
}
