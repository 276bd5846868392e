// Package envvar names the environment variables that say what source is, where neither a flag
// nor the file's name does. They are how a swapped-in or graded phase is told.
package envvar

// Each stands in for the flag of the same name.
const (
	Edition  = "PCAT_EDITION"
	Language = "PCAT_LANGUAGE"
	Dialect  = "PCAT_DIALECT"
)
