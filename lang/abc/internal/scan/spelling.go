package scan

// The tract's symbols that have no token of their own.
const (
	Ten        = "₁₀"
	OpenQuote  = "†"
	CloseQuote = "‡"
)

// MaxLength is the limit on a name, a number and a string, in characters.
const MaxLength = 255

// symbols has each symbol before any that it starts with.
var symbols = [...]struct {
	text string
	kind Kind
}{
	{";", ";"}, {",", ","}, {"(", "("}, {")", ")"}, {"[", "["}, {"]", "]"}, {":=", ":="}, {":", ":"},
	{"+", "+"}, {"-", "-"}, {"**", "^"}, {"*", "*"}, {"/", "/"}, {"^", "^"},
	{"<=", "<="}, {"<>", "<>"}, {"<", "<"}, {">=", ">="}, {">", ">"}, {"=", "="},
	{"×", "*"}, {"÷", "div"}, {"↑", "^"}, {"≤", "<="}, {"≥", ">="}, {"≠", "<>"},
	{"∧", "and"}, {"∨", "or"}, {"¬", "not"}, {"⊃", "impl"}, {"≡", "equiv"},
}

// Reserved returns the kind of a reserved word, or "" for any other.
func Reserved(word string) Kind {
	switch word {
	case "Boolean":
		return "boolean"
	case "begin", "end", "comment", "if", "then", "else", "for", "step", "until", "while", "do", "goto", "true", "false",
		"integer", "real", "boolean", "array", "switch", "procedure", "value", "label", "string",
		"div", "and", "or", "not", "impl", "equiv",
		"formula", "type", "length", "lhs", "rhs", "el", "of", "constant", "monadic", "dyadic", "polyadic", "rowadic":
		return Kind(word)
	}
	return ""
}

// IsName reports whether text is a name with no layout in it.
func IsName(text string) bool {
	return text != "" && isLetter(text[0]) && word(text) == len(text) && len(text) <= MaxLength && Reserved(text) == ""
}

// IsNotForString reports whether a string in a tree cannot hold c.
func IsNotForString(c rune) bool { return c < ' ' || c > '~' || c == '"' }
