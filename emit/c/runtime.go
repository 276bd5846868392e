package c

import (
	"embed"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/size"
	"pcat/sexpr/ir"
)

//go:embed runtime/*.c
var runtimeFiles embed.FS

// runtime writes the run-time system, with each part in the place of its #include.
func (e *emitter) runtime(types []*ir.Aggregate) {
	isNeeded := e.optionalParts(types)
	opening, parts, _ := strings.Cut(runtimeFile("runtime.c"), "\n\n")
	e.printf("%s\n", opening)
	for include := range strings.SplitSeq(parts, "\n\n") {
		part := strings.Split(include, `"`)[1]
		if needed, isOptional := isNeeded[part]; needed || !isOptional {
			e.printf("\n%s", runtimeFile(part))
		}
	}
	e.printf("\n// The program. It may be odd in these ways, as its source may.\n")
	for _, warning := range oddities {
		e.printf("#pragma GCC diagnostic ignored \"-W%s\"\n", warning)
	}
}

// optionalParts says of each part that a program may do without whether this one needs it.
func (e *emitter) optionalParts(types []*ir.Aggregate) map[string]bool {
	isUsed := map[ir.Op]bool{}
	for _, p := range e.graph.procs {
		for in := range instrsOf(p.Proc) {
			isUsed[in.Op] = true
		}
	}
	usesAny := func(ops ...ir.Op) bool { return slices.ContainsFunc(ops, func(op ir.Op) bool { return isUsed[op] }) }
	scans := usesAny(ir.OpScan, ir.OpSkipLine, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF)
	reads := scans || usesAny(ir.OpRead)
	hasPlaces := usesAny(ir.OpWriteFixed, ir.OpWriteEven, ir.OpWriteFloat)
	return map[string]bool{
		"quote.c":     reads,
		"input.c":     reads,
		"numbers.c":   reads,
		"scan.c":      scans,
		"fields.c":    usesAny(ir.OpWriteRight) || hasPlaces,
		"places.c":    hasPlaces,
		"functions.c": usesAny(ir.OpRound, ir.OpTrunc, ir.OpSqrt, ir.OpLn),
		"indexes.c":   slices.ContainsFunc(types, func(t *ir.Aggregate) bool { return t.Index != ir.Int }),
	}
}

// oddities are the warnings that a legal program can earn. The first three allow for a compiler that lacks one of the rest.
var oddities = []string{
	"pragmas", "unknown-warning-option", "unknown-pragmas",
	"unused-variable", "unused-but-set-variable", "unused-parameter", "unused-but-set-parameter", "unused-label",
	"self-assign", "tautological-compare", "type-limits", "bool-compare", "infinite-recursion", "array-bounds",
	"overlength-strings",
	"dangling-pointer", // a frame stays in the stack of roots after its call, above the part that is read
}

func runtimeFile(name string) string {
	text, err := runtimeFiles.ReadFile("runtime/" + name)
	if err != nil {
		panic(err) // the files are part of this program
	}
	return string(text)
}

// describeProgram defines what the run-time system expects of a program.
func (e *emitter) describeProgram(types []*ir.Aggregate) {
	main := e.graph.procs[0]
	e.defineShapes(types)
	e.printf("\nstatic const struct rt_facts rt_program = {\n")
	e.printf("    .source_name = %s,\n    .line = %d,\n", messageLiteral(e.opts.SourceName), main.Span.Line)
	if e.lowerCase {
		e.printf("    .has_lower_case = true,\n")
	}
	e.printf("    .max_depth = %d,\n", e.opts.MaxDepth)
	e.printf("    .max_memory = %d,\n    .max_memory_text = \"%s\",\n", e.opts.MaxMemory, size.Bytes(e.opts.MaxMemory))
	e.printf("    .stack_size = %d,\n    .stack_margin = %d,\n", e.stacks.frames.size, e.stacks.frames.margin)
	e.printf("    .roots_size = %d,\n    .roots_margin = %d,\n", e.stacks.roots.size, e.stacks.roots.margin)
	e.printf("    .shapes = rt_shapes,\n};\n")

	e.printf("\nstatic void rt_mark_statics(void) {\n")
	for _, p := range e.graph.procs {
		for _, v := range p.staticReferences() {
			e.printf("    rt_mark(%s);\n", e.homes[v].name)
		}
	}
	e.printf("}\n")

	arguments := strings.Join(main.extras("rt_program.max_depth", "roots"), ", ")
	e.printf("\nstatic void rt_run(rt_root *roots) { %s(%s); }\n", main.name, arguments)
}

// messageLiteral returns a literal for text that an error message will show.
func messageLiteral(text string) string { return stringLiteral(printable.Graphic(text)) }
