package eval

import (
	"math"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/abc/internal/charcode"
	"pcat/lang/abc/internal/check"
	"pcat/lang/abc/internal/translate"
)

// The bodies in this file are written in Go. Each gets the frame of its call, with the arguments in its slots.

func (c *compiler) standard(s *check.Symbol) *procedure {
	p := c.heading(s)
	p.slots, p.body = len(p.params), function(s.Name)
	if p.body == nil {
		proper := properProcedure(s.Name)
		p.body = func(f *frame) value {
			proper(f)
			return value{}
		}
	}
	return p
}

func (f *frame) number(i int) float64 { return f.slots[i].n }

func (f *frame) text(i int) string {
	arg := f.slots[i].closure
	if arg.text == nil {
		f.calledFrom.fail(f, codes.WrongArgument, "%s needs a string, but its argument is %s", f.procedure.name, arg.noun)
	}
	return *arg.text
}

func function(name string) expr {
	switch name {
	case "abs":
		return realFunction(math.Abs)
	case "sin":
		return realFunction(math.Sin)
	case "cos":
		return realFunction(math.Cos)
	case "arctan":
		return realFunction(math.Atan)
	case "exp":
		return realFunction(math.Exp)
	case "sqrt":
		return partialFunction(math.Sqrt, func(x float64) bool { return x >= 0 })
	case "ln":
		return partialFunction(math.Log, func(x float64) bool { return x > 0 })
	case "entier":
		return integerFunction(func(f *frame) float64 { return math.Floor(f.number(0)) })
	case "sign":
		return integerFunction(func(f *frame) float64 { return booleanValue(f.number(0) > 0).n - booleanValue(f.number(0) < 0).n })
	case "printpos":
		return integerFunction(func(f *frame) float64 { return float64(f.calledFrom.column) })
	case "stringsymbol":
		return integerFunction(stringSymbol)
	case "resym":
		return integerFunction(readSymbol)
	case "read":
		return readNumber
	}
	return nil
}

func realFunction(compute func(float64) float64) expr {
	return func(f *frame) value { return realValue(compute(f.number(0))) }
}

func partialFunction(compute func(float64) float64, isDefined func(float64) bool) expr {
	return func(f *frame) value {
		x := f.number(0)
		if !isDefined(x) {
			f.calledFrom.fail(f, codes.UndefinedOperation, "%s(%s) is undefined", f.procedure.name, realValue(x))
		}
		return realValue(compute(x))
	}
}

func integerFunction(compute func(*frame) float64) expr {
	return func(f *frame) value { return f.calledFrom.integer(f, compute(f)) }
}

func stringSymbol(f *frame) float64 {
	const pastTheEnd = 255
	if k, text := int(f.number(0)), f.text(1); 0 <= k && k < len(text) {
		return float64(charcode.Of(text[k]))
	}
	return pastTheEnd
}

func properProcedure(name string) func(*frame) {
	switch name {
	case "print":
		return func(f *frame) { write(f, realValue(f.number(0)).String()+" ") }
	case "printtext", "putext":
		return func(f *frame) { write(f, f.text(0)) }
	case "fixt":
		return func(f *frame) { writeFixed(f, "+", "-") }
	case "absfixt":
		return func(f *frame) { writeFixed(f, " ", " ") }
	case "space":
		return func(f *frame) { writeMany(f, " ", int(f.number(0))) }
	case "nlcr":
		return func(f *frame) { write(f, "\n") }
	case "carriage":
		return func(f *frame) { writeMany(f, "\n", int(f.number(0))) }
	case "newpage":
		return func(f *frame) { write(f, "\n\f") }
	case "prsym", "pusym":
		return writeSymbol
	case "runout":
		return func(*frame) {} // blank tape holds no character
	}
	panic("eval: no body for " + name)
}

// systemBody replaces the routines by which the run-time system reports an error, so that it gets a line and a dump.
func systemBody(name string) expr {
	if name != "ERR" && name != "refuse" {
		return nil
	}
	return func(f *frame) value {
		message, help := f.text(0), ""
		switch {
		case name == "refuse":
			message += " " + realValue(f.number(1)).String()
			if strings.HasPrefix(message, "a formula is needed") {
				help = "a parameter holds a formula only if it is specified so, as in `formula f` or `procedure p(formula)`"
			}
		case message == translate.NoResultError:
			message = "this formula procedure has ended without assigning its value, or has assigned NULL"
		case message == translate.ProtectionError:
			message = "this formula procedure is called while another has assigned its value, but has not yet ended"
			help = "make that assignment the last statement of the other procedure"
		}
		f.calledFrom.raise(f, diag.Diagnostic{Class: diag.Runtime, Code: codes.FormulaError, Message: message, Help: help})
		return value{}
	}
}
