// Package charcode numbers characters as the tract's ALGOL 60 system does, for prsym, resym and strings in formulas.
package charcode

import "strings"

// numbered has each character at its code. A NUL marks a code that ASCII has no character for.
const numbered = "0123456789abcdefghijklmnopqrstuvwxyz\x00ABCDEFGHIJKLMNOPQRSTUVWXYZ\x00" + // from 0
	"+-*/\x00^=\x00<\x00>\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" + // from 64
	",.\x00:;\x00 \x00\x00\x00\x00()[]\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" + // from 87
	"\t\n'\"?\x00\x00\x00_|" // from 118

// Of returns the code of an ASCII character. One that the table lacks gets 128 more than its ASCII code.
func Of(c byte) int {
	if code := strings.IndexByte(numbered, c); code >= 0 && c != 0 {
		return code
	}
	return len(numbered) + int(c)
}

// Character returns the character with a code, and whether there is one.
func Character(code int) (byte, bool) {
	if 0 <= code && code < len(numbered) {
		return numbered[code], numbered[code] != 0
	}
	c := byte(code - len(numbered))
	return c, c < 128 && Of(c) == code
}
