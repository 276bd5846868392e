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

// read calls the routine that is named after the type.
func (p *procedure) read(t ir.Type) {
	p.emit("li $a3, %d", p.line())
	p.emit("jal %s", p.runtime.routine("rt.read_"+t.String()))
	p.setResult(resultRegister(t))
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
