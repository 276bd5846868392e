package ast

import "fmt"

// An Edition is a revision of the language. Both map onto the same tree.
type Edition uint8

// The editions. The zero value is the default.
const (
	Edition1998 Edition = iota
	Edition2004
)

// String returns the edition's year.
func (e Edition) String() string {
	if e == Edition2004 {
		return "2004"
	}
	return "1998"
}

// UnmarshalText sets e from its year. Empty text, as from an empty environment variable, is the default.
func (e *Edition) UnmarshalText(year []byte) error {
	switch string(year) {
	case "1998", "":
		*e = Edition1998
	case "2004":
		*e = Edition2004
	default:
		return fmt.Errorf("the editions are 1998 and 2004, not %q", year)
	}
	return nil
}
