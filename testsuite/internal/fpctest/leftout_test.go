package fpctest

import (
	"slices"
	"strings"
)

// A group is some programs whose meaning Free Pascal does not share, for one reason.
type group struct {
	reason      string
	isUndefined bool // Free Pascal promises nothing here, so it may agree by chance
	programs    string
}

func (g *group) names() []string { return strings.Fields(g.programs) }

// groupOf returns nil for a program that is not left out.
func groupOf(name string) *group {
	for _, g := range leftOut {
		if slices.Contains(g.names(), name) {
			return g
		}
	}
	return nil
}

// leftOut lists every valid program that is not compared. In the reasons, "it" is Free Pascal.
var leftOut = []*group{
	{
		reason:      "It leaves open the order in which operands, arguments, indexes, limits and widths are evaluated.",
		isUndefined: true,
		programs: `aliasing/comparison-before-call aliasing/element-operand-before-call aliasing/local-operand-before-call
			aliasing/local-operand-before-nested-call aliasing/operand-after-call aliasing/operand-before-call
			aliasing/parameter-operand-before-call bupt/arguments-right-to-left bupt/array-argument-right-of-call
			bupt/indexes-left-to-right bupt/nested-arguments-right-to-left bupt/operands-left-to-right
			bupt/var-argument-right-of-call bupt/variable-arguments-round-a-call for/first-kept-over-last
			for/limits-once-in-order order/and-left-before-call order/argument-far-before-call order/arguments
			order/arguments-in-brackets order/array-argument-before-call order/call-deep-in-right-operand
			order/copy-target-kept order/indexes order/operands order/relation-sides order/target-before-value
			order/target-field-kept order/target-index-kept order/target-row-kept order/value-argument-before-call
			order/value-before-width order/value-kept-over-width order/var-argument-before-call
			order/width-kept-over-decimals order/wrapped-left-operand translation/operand-before-call
			translation/target-before-value`,
	},
	{
		reason:      "It gives locals and results no first value.",
		isUndefined: true,
		programs: `lowering/parameter-named-as-function routines/real-result-starts-as-zero routines/result-starts-as-zero
			translation/locals-start-as-zero translation/result-starts-as-zero types/local-components-start-as-zero
			types/locals-start-as-zero`,
	},
	{
		reason:      "It leaves open what a for variable holds after its loop, and what a loop does if a call changes it.",
		isUndefined: true,
		programs: `aliasing/for-variable-through-global for/chars for/downto-first-char for/downto-smallest-integer
			for/empty-down for/empty-up for/ends-at-last for/ends-at-last-down for/to-largest-integer
			for/to-last-char translation/for-empty-range translation/for-ends-at-last`,
	},
	{
		reason: "It refuses a for loop whose body sets the variable.",
		programs: `aliasing/for-variable-through-alias for/body-assigns for/body-assigns-down for/body-goes-back
			for/body-passes-limit for/body-passes-limit-down for/body-reaches-limit translation/for-body-assigns`,
	},
	{
		reason: "It refuses a var parameter, or an outer routine's local, as a for variable.",
		programs: `aliasing/for-var-parameter aliasing/for-var-parameter-element for/outer-variable
			translation/var-parameter-as-for-variable`,
	},
	{
		reason: "It has other tokens: no # or &, more keywords, and no name straight after a number.",
		programs: `bupt/ampersand-stops-early literals/number-before-else lowering/variables-named-as-constants
			tokens/ampersand-is-and tokens/hash-is-not-equal tokens/words-of-full-pascal-are-names
			translation/hash-is-not-equal`,
	},
	{
		reason:   "It refuses an empty part, arm or list of fields.",
		programs: `case/spare-semicolons programs/empty-parts records/spare-semicolons`,
	},
	{
		reason:   "It refuses a literal zero as a divisor.",
		programs: `numbers/zero-divisor-never-reached`,
	},
	{
		reason:   "It cannot read into a function's result.",
		programs: `bupt/read-real-result bupt/read-result`,
	},
	{
		reason: "It works out an integer expression in 64 bits, and wraps only when it stores the value.",
		programs: `numbers/constants-wrap numbers/smallest-by-minus-one numbers/wraps-inside-expression
			types/converted-after-the-sum`,
	},
	{
		reason: "It has other default widths, and spells a real with an exponent in its own way.",
		programs: `write/boolean-default write/integer-default write/real-default write/real-exponents
			write/real-rounds-to-next-power write/real-zero`,
	},
	{
		reason:   "It has other rules for a width of zero and for negative decimals.",
		programs: `write/char-never-cut write/fixed-point-negative-decimals`,
	},
	{
		reason:   "With no padding, it writes booleans in capitals, gives a real with a width an exponent, and reads a line end as itself.",
		programs: `bupt/booleans-not-padded bupt/real-width translation/read-line-end-as-blank`,
	},
	{
		reason:   "Its eof is true at the end of a last line that has no line end.",
		programs: `read/last-line-not-ended`,
	},
}
