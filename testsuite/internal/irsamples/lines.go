package irsamples

import "strings"

func lines() []Sample {
	malformed := func(need, found string) string {
		return "read needs " + need + `, but found "` + found + `" [input-malformed]`
	}
	outOfRange := func(need, found string) string {
		return strings.Replace(malformed(need, found), "malformed", "out-of-range", 1)
	}
	return []Sample{
		{"scan integers", repeating(`(scan i) (scan c) (write i "," c ";")`), []Run{
			{"", "", ended("an integer")},
			{"12abc", "12,a;", malformed("an integer", "bc")},
			{" \t+1\r\n\n-2\r007.5", "1, ;-2, ;7,.;5, ;", ended("an integer")},
			{"2147483647 -2147483648 2147483648x", "2147483647, ;-2147483648, ;", outOfRange("an integer", "2147483648")},
			{"-99999999999999999999", "", outOfRange("an integer", "-99999999999999999999")},
			{"- 1", "", malformed("an integer", "-")},
			{"+-1", "", malformed("an integer", "+-1")},
			{strings.Repeat("x", 99), "", malformed("an integer", strings.Repeat("x", 40)+"...")},
			{strings.Repeat("0", 255) + " " + strings.Repeat("0", 256), "0, ;", outOfRange("an integer", strings.Repeat("0", 40)+"...")},
		}},
		{"scan reals", repeating(`(scan x) (scan c) (writefloat x 12) (write c)`), []Run{
			{"7 -2.5x3.y1e2;+1.5E-3.", " 7.0000e+000 -2.5000e+000x 3.0000e+000y 1.0000e+002; 1.5000e-003.", ended("a real")},
			{"1.e+1 1e-99999999999 0e99999999999 -0", " 1.0000e+001  0.0000e+000  0.0000e+000 -0.0000e+000 ", ended("a real")},
			{"4.9e-324 1.7976931348623157e308 1.8e308", " 4.9407e-324  1.7977e+308 ", outOfRange("a real", "1.8e308")},
			{"1e99999999999", "", outOfRange("a real", "1e99999999999")},
			{".5", "", malformed("a real", ".5")},
			{"2eggs and", "", malformed("a real", "2eggs")},
			{"2e+", "", malformed("a real", "2e+")},
		}},
		{"scan chars", repeating(`(eoln b) (toint i b) (eof b) (toint j b) (write i j) (scan c) (write c)`), []Run{
			{"", "11", ended("a character")},
			{"\n", "10 11", ended("a character")},
			{"a", "00a10 11", ended("a character")},
			{"a\r\n\rb\r", "00a10 10 00b10 11", ended("a character")},
			{"é\x00\t\xff", "00\xc300\xa900\x0000\t00\xff10 11", ended("a character")},
		}},
		{"skip lines", repeating(`(skipline) (eof b) (write b)`), []Run{
			{"", "", ended("a line")},
			{"a b\n\nc", "FALSEFALSETRUE", ended("a line")},
			{"a\r\n", "TRUE", ended("a line")},
		}},
		{"skip space", repeating(`(skipspace b) (write b) (skipspace b) (scan c) (write b c)`), []Run{
			{"", "FALSE", ended("a character")},
			{" a\t\r\nb", "FALSEFALSEaFALSEFALSEbTRUE", ended("a character")},
		}},
		{"read and scan", inMain(`(eoln b) (read i) (eoln b) (write i b) (skipline) (scan c) (read j) (scan c) (eof b) (write j c b)`), []Run{
			{"12\nx34", "12TRUE34 TRUE", ""},
			{"12 5\r\n-34\t\n", "12FALSE34\tFALSE", ""},
		}},
	}
}
