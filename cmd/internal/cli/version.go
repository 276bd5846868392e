package cli

import (
	"fmt"

	"pcat/internal/version"

	"github.com/alecthomas/kong"
)

type versionFlag bool

// BeforeReset is kong's earliest hook, so --version works without the required arguments.
func (versionFlag) BeforeReset(app *kong.Kong) error {
	fmt.Fprintln(app.Stdout, app.Model.Name, version.String())
	app.Exit(0)
	return nil
}
