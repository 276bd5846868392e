package limit

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/size"
)

// This file is how a run that is cut short says why. The caller adds the place and the dump.

// Interrupted is the diagnostic for Ctrl-C.
func Interrupted(steps int64) diag.Diagnostic {
	return diag.Diagnostic{Class: diag.Interrupted, Code: codes.Interrupted, Message: fmt.Sprintf("interrupted here, after %d steps", steps)}
}

// TooManySteps is the diagnostic for the limit on steps.
func TooManySteps(most int64) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codes.StepLimit, Message: fmt.Sprintf("the program is still running after the limit of %d steps", most),
		Help: "look for a loop that never ends, or raise --max-steps",
	}
}

// TooDeep is the diagnostic for the limit on active calls.
func TooDeep(most int64) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codes.CallDepthLimit, Message: fmt.Sprintf("this call is past the limit of %d active calls", most),
		Help: "look for recursion that never ends, or raise --max-depth",
	}
}

// TooMuchOutput is the diagnostic for the limit on output.
func TooMuchOutput(most int64) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codes.OutputLimit, Message: fmt.Sprintf("the output is past the limit of %s", size.Bytes(most)),
		Help: "look for a loop that never ends, or raise --max-output",
	}
}

// OutOfMemory is the diagnostic for the limit on memory. What needs the memory is such as "this call".
func OutOfMemory(what string, most int64) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codes.MemoryLimit, Message: fmt.Sprintf("%s needs more than the limit of %s", what, size.Bytes(most)),
		Help: "if the program really needs so much, raise --max-memory",
	}
}
