// Package cases holds the files of PCAT's built-in cases. Package testsuite reads them.
package cases

import "embed"

// Files has a folder for each topic.
//
//go:embed */*.txtar
var Files embed.FS
