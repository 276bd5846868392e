package gen

// An expr is the text of an expression, and what is known of its value.
type expr struct {
	text  string
	level level
	domain
	built bool      // whether it is an array or record constructor
	root  *variable // for an l-value, the variable that it starts with
}

// A level says how tightly an expression's outermost operator binds.
type level int

// The three loosest are those of the 2004 edition only.
const (
	disjunction level = iota
	conjunction
	negation
	relation
	sum
	product
	signed
	primary
)

func (g *generator) levelOf(op string) level {
	switch {
	case op == "OR" && g.is2004():
		return disjunction
	case op == "AND" && g.is2004():
		return conjunction
	case op == "+", op == "-", op == "OR":
		return sum
	case op == "*", op == "/", op == "DIV", op == "MOD", op == "AND":
		return product
	}
	return relation
}

// operand returns e's text, in parentheses if it binds less tightly than least, and now and then anyway.
func (g *generator) operand(e expr, least level) string {
	if e.level < least || g.percent(3) {
		return "(" + e.text + ")"
	}
	return e.text
}

func (g *generator) binary(left expr, op string, right expr, result domain) expr {
	at := g.levelOf(op)
	leftLevel := at
	if at == relation {
		leftLevel++
	}
	return expr{text: g.operand(left, leftLevel) + " " + op + " " + g.operand(right, at+1), level: at, domain: result}
}

func (g *generator) unary(op string, e expr) expr {
	at := signed
	switch op {
	case "-":
		e.lo, e.hi = -e.hi, -e.lo
	case "NOT":
		if op += " "; g.is2004() {
			at = negation
		}
	}
	return expr{text: op + g.operand(e, at), level: at, domain: e.domain}
}

func (g *generator) sign() string {
	if !g.is2004() && g.percent(25) {
		return "+"
	}
	return "-"
}

// value returns an expression that may be stored in a place of domain d. Operators nest in it to
// about the given depth. Below depth 0 there are no calls, so that evaluating it changes nothing.
func (g *generator) value(d domain, depth int) expr {
	switch d.typ {
	case integerType:
		return g.fit(g.likelyIn(d, depth), d)
	case realType:
		return g.realValue(d, depth)
	case booleanType:
		return g.boolean(depth)
	}
	return g.reference(d, depth)
}

// leaf returns a place or a call whose domain suits, or else a constant.
func (g *generator) leaf(suits func(domain) bool, depth int, constant func() expr) expr {
	return choose(g.random,
		option[expr]{12, func() (expr, bool) { return g.place(suits, depth) }},
		option[expr]{5, func() (expr, bool) { return g.functionCall(suits, depth) }},
		option[expr]{5, func() (expr, bool) { return constant(), true }},
	)
}

// inner returns the depth of an operand. It is uneven, so that trees take every shape.
func (g *generator) inner(depth int) int { return max(0, depth-g.between(1, 2)) }

func ofType(t *typ) func(domain) bool { return func(d domain) bool { return d.typ == t } }
