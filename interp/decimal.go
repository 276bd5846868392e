package interp

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
)

// Libraries round a tie to even. To round it away from zero, we take all of a real's digits, and round them here.

// floatOverhead is what writefloat needs beside the digits after the point: those of "-1.e+000".
const floatOverhead = 8

// A decimal is 0.digits times ten to the power of point. The last digit is not 0, so zero has none.
type decimal struct {
	digits []byte
	point  int64
}

// exactly returns the size of a finite x, without its sign.
func exactly(x float64) decimal {
	if x == 0 {
		return decimal{point: 1}
	}
	_, exponent := math.Frexp(x)
	enough := 54 + max(exponent, -exponent) // each bit, and each doubling or halving, adds at most a digit
	digits, power, _ := bytes.Cut(strconv.AppendFloat(make([]byte, 0, enough+floatOverhead), math.Abs(x), 'e', enough, 64), []byte("e"))
	point, _ := strconv.ParseInt(string(power), 10, 64)
	digits[1] = digits[0] // in the place of the point
	return decimal{bytes.TrimRight(digits[1:], "0"), point + 1}
}

// rounded keeps so many digits, which may be none or fewer.
func (d decimal) rounded(count int64, tiesToEven bool) decimal {
	if count >= int64(len(d.digits)) {
		return d
	}
	isTie := count == int64(len(d.digits))-1 && d.digit(count) == '5'
	staysEven := tiesToEven && isTie && d.digit(count-1)%2 == 0
	kept := d.digits[:max(count, 0)]
	if d.digit(count) < '5' || staysEven {
		return decimal{bytes.TrimRight(kept, "0"), d.point}
	}
	if kept = bytes.TrimRight(kept, "9"); len(kept) == 0 {
		return decimal{[]byte("1"), d.point + 1}
	}
	kept[len(kept)-1]++
	return decimal{kept, d.point}
}

// digit returns digit i. There are zeros on both sides of those that are held.
func (d decimal) digit(i int64) byte {
	if i < 0 || i >= int64(len(d.digits)) {
		return '0'
	}
	return d.digits[i]
}

// spell appends the digits to a sign, with the point before digit number point, and so many places after it.
func (d decimal) spell(text []byte, point, places int64) field {
	held := min(max(int64(len(d.digits))-point, 0), places)
	for i := min(point-1, 0); i < point; i++ {
		text = append(text, d.digit(i))
	}
	if places > 0 {
		text = append(text, '.')
	}
	for i := range held {
		text = append(text, d.digit(point+i))
	}
	return field{head: text, zeros: places - held}
}

// fixedPoint spells x after text, as in -12.50.
func fixedPoint(text []byte, x float64, places int64, tiesToEven bool) field {
	if math.Signbit(x) {
		text = append(text, '-')
	}
	d := exactly(x)
	d = d.rounded(d.point+places, tiesToEven)
	return d.spell(text, d.point, places)
}

// floatingPoint spells x after text, as in -1.250e+001.
func floatingPoint(text []byte, x float64, places int64) field {
	sign := byte(' ')
	if math.Signbit(x) {
		sign = '-'
	}
	d := exactly(x).rounded(1+places, false)
	f := d.spell(append(text, sign), 1, places)
	f.tail = fmt.Appendf(nil, "e%+04d", d.point-1)
	return f
}
