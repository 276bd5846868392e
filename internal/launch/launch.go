// Package launch runs a checked program of any language.
package launch

import (
	"context"

	"pcat/interp"
	"pcat/lang"
)

// Checked runs a program by its language's own evaluator if there is one, and otherwise as IR.
// Such an evaluator takes only the input, the output and the limits of opts.
func Checked(ctx context.Context, language lang.Language, program lang.Checked, opts interp.Options) (steps int64, err error) {
	if runnable, ok := program.(lang.Runnable); ok {
		return runnable.Run(ctx, lang.RunOptions{
			Input: opts.Input, Output: opts.Output,
			MaxDepth: opts.MaxDepth, MaxMemory: opts.MaxMemory, MaxSteps: opts.MaxSteps, MaxOutput: opts.MaxOutput,
		})
	}
	code, err := lang.Lower(language, program)
	if err != nil {
		return 0, err
	}
	stats, err := interp.RunIR(ctx, code, opts)
	return stats.Steps, err
}
