package lower

import (
	"strings"

	"pcat/diag"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
)

// The fields of values that are given none, in Wirth's dialect, and the digits of C's %f, in bupt.
const (
	integerWidth = 10
	booleanWidth = 10
	realWidth    = 22
	digitsInC    = 6
)

func (l *lowerer) read(call *ast.CallSt, dropsLine bool) {
	for _, arg := range call.Args {
		place := l.place(arg.(*ast.LvalExp).Lvalue, mayFail)
		t := ir.TypeOf(place)
		scan := func() { l.put(arg.Pos(), place, l.compute(asValue(place), call.Span, ir.OpScan, t)) }
		if !l.isBUPT || t == ir.Char {
			scan()
			continue
		}
		// In bupt, the white space that ends the input reads as 0.
		isUsedUp := l.compute(nil, call.Span, ir.OpSkipSpace, ir.Bool)
		l.either(call.Span, "read", l.on(call.Span, isUsedUp), func() { l.put(arg.Pos(), place, zeroOf(t)) }, scan)
	}
	if dropsLine {
		l.Emit(call.Span, ir.OpSkipLine)
	}
}

// write writes each item before it evaluates the next.
func (l *lowerer) write(call *ast.CallSt, endsLine bool) {
	for _, arg := range call.Args {
		if format, ok := arg.(*ast.FormatExp); ok {
			l.writeFormatted(format)
		} else if l.info.TypeOf(arg) == check.String {
			l.Emit(arg.Pos(), ir.OpWrite, textItems(l.info.ValueOf(withoutParentheses(arg)).Text)...)
		} else {
			l.writePlain(arg.Pos(), l.value(arg, noEffect))
		}
	}
	if endsLine {
		l.Emit(call.Span, ir.OpWriteLn)
	}
}

// textItems takes a string apart at its double quotes, which a string of the IR cannot hold.
func textItems(characters string) (items []ir.Operand) {
	for i, part := range strings.Split(characters, `"`) {
		if i > 0 {
			items = append(items, ir.CharConst('"'))
		}
		if part != "" {
			items = append(items, ir.Text(part))
		}
	}
	return items
}

func (l *lowerer) writePlain(span diag.Span, value ir.Operand) {
	switch t := ir.TypeOf(value); {
	case t == ir.Char, t == ir.Int && l.isBUPT:
		l.Emit(span, ir.OpWrite, value)
	case t == ir.Bool && l.isBUPT:
		l.spellBoolean(span, value, func(word ir.Text) { l.Emit(span, ir.OpWrite, word) })
	case l.isBUPT:
		l.writeInField(span, value, ir.IntConst(0))
	case t == ir.Int:
		l.writeInField(span, value, ir.IntConst(integerWidth))
	case t == ir.Bool:
		l.writeInField(span, value, ir.IntConst(booleanWidth))
	default:
		l.writeInField(span, value, ir.IntConst(realWidth))
	}
}

func (l *lowerer) writeFormatted(format *ast.FormatExp) {
	value := l.value(format.Value, l.effectOfAll(format.Width, format.Digits))
	width := l.value(format.Width, l.effectOf(format.Digits))
	if format.Digits == nil {
		l.writeInField(format.Span, value, width)
	} else {
		l.Emit(format.Span, ir.OpWriteFixed, value, width, l.value(format.Digits, noEffect))
	}
}

func (l *lowerer) writeInField(span diag.Span, value, width ir.Operand) {
	switch t := ir.TypeOf(value); {
	case t == ir.Bool:
		l.spellBoolean(span, value, func(word ir.Text) { l.Emit(span, ir.OpWriteRight, word, width) })
	case t != ir.Real:
		l.Emit(span, ir.OpWriteRight, value, width)
	case l.isBUPT:
		l.Emit(span, ir.OpWriteEven, value, width, ir.IntConst(digitsInC))
	default:
		l.Emit(span, ir.OpWriteFloat, value, width)
	}
}

// spellBoolean chooses the word for a value, as the IR would write it in capitals.
func (l *lowerer) spellBoolean(span diag.Span, value ir.Operand, write func(word ir.Text)) {
	l.either(span, "write", l.on(span, value), func() { write("true") }, func() { write("false") })
}
