package mips

import (
	"strings"

	"pcat/sexpr/ir"
)

// SPIM's syscalls, by their numbers.
const (
	printInt    = 1
	printDouble = 3
	printString = 4
	sbrk        = 9
	exit        = 10
	printChar   = 11
)

func (p *procedure) syscall(number int) {
	p.emit("li $v0, %d", number)
	p.emit("syscall")
}

// callForResult calls a routine that may fail, and takes the result of the current operation from it, if there is one.
func (p *procedure) callForResult(routine string) {
	p.emit("li $a3, %d", p.line())
	p.emit("jal %s", p.runtime.routine(routine))
	if result := p.instr.Result(); result != nil {
		p.setResult(resultRegister(result.Type))
	}
}

func (p *procedure) writeRight(item, width ir.Operand) {
	kind := "string"
	if text, isText := item.(ir.Text); isText {
		p.bindAll(binding{a1, width}, binding{a2, ir.IntConst(len(text))})
		p.emit("la $a0, %s", p.data.text(string(text)))
	} else {
		kind = ir.TypeOf(item).String()
		p.bindAll(binding{a0, item}, binding{a1, width})
	}
	p.emit("jal %s", p.runtime.routine("rt.right_"+kind))
}

func (p *procedure) writeReal(op ir.Op, args []ir.Operand) {
	routine, bindings := "rt.write_float", []binding{{f12, args[0]}, {a1, args[1]}}
	if op != ir.OpWriteFloat {
		routine, bindings = "rt.write_fixed", append(bindings, binding{a2, args[2]}, binding{a3, ir.BoolConst(op == ir.OpWriteEven)})
	}
	p.bindAll(bindings...)
	p.emit("jal %s", p.runtime.routine(routine))
}

func (p *procedure) write(items []ir.Operand) {
	p.eachItem(items, func(kind string) {
		if number, ok := map[string]int{"string": printString, "int": printInt, "real": printDouble, "char": printChar}[kind]; ok {
			p.syscall(number)
		} else {
			p.emit("jal %s", p.runtime.routine("rt.write_"+kind))
		}
	})
}

// fail writes a message on standard error, and ends the run.
func (p *procedure) fail(code ir.Code, items []ir.Operand) {
	p.emit("li $a3, %d", p.line())
	p.emit("jal %s", p.runtime.routine("rt.begin_error"))
	p.eachItem(followedBy(items, " ["+ir.Text(code)+"]\n"), func(kind string) {
		p.emit("jal %s", p.runtime.routine("rt.say_"+kind))
	})
	p.emit("j %s", p.runtime.routine("rt.end_error"))
}

// eachItem puts each item in $a0 or $f12, and then calls output with "string" or the name of its type.
func (p *procedure) eachItem(items []ir.Operand, output func(kind string)) {
	for _, item := range items {
		text, isText := item.(ir.Text)
		switch {
		case isText:
			for i, part := range strings.Split(string(text), "\x00") { // a zero byte would end the string
				if i > 0 {
					p.emit("li $a0, 0")
					output("char")
				}
				if part != "" {
					p.emit("la $a0, %s", p.data.text(part))
					output("string")
				}
			}
		case ir.TypeOf(item) == ir.Real:
			p.useIn(f12, item)
			output("real")
		default:
			p.useIn(a0, item)
			output(ir.TypeOf(item).String())
		}
	}
}

// followedBy adds a string to some items, as part of the last if that is a string too.
func followedBy(items []ir.Operand, text ir.Text) []ir.Operand {
	n := len(items)
	if n > 0 {
		if last, ok := items[n-1].(ir.Text); ok {
			n, text = n-1, last+text
		}
	}
	return append(items[:n:n], text)
}
