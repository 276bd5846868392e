// Package cases holds the files of the built-in cases of Pascal-S. Package testsuite reads them.
package cases

import "embed"

// Files has a folder for each topic.
//
//go:embed */*.txtar
var Files embed.FS
