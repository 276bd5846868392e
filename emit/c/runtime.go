package c

import (
	"embed"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/size"
	"pcat/sexpr/ir"
)

//go:embed runtime/*.c
var runtimeFiles embed.FS

// runtime writes the run-time system, with each part in the place of its #include.
func (e *emitter) runtime() {
	for line := range strings.Lines(runtimeFile("runtime.c")) {
		if part, ok := strings.CutPrefix(line, `#include "`); ok {
			line = runtimeFile(strings.TrimSuffix(part, "\"\n"))
		}
		e.printf("%s", line)
	}
	e.printf("\n// The program. It may be odd in these ways, as its source may.\n")
	for _, warning := range oddities {
		e.printf("#pragma GCC diagnostic ignored \"-W%s\"\n", warning)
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
