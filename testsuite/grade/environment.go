package grade

import (
	"os"
	"slices"
	"strings"

	"pcat/sexpr/ast"
)

// environment names the edition only if it is not the default, as that lets our own tools start sooner.
func environment(config Config) []string {
	settings := slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "PCAT_EDITION=") })
	if config.Edition != ast.Edition1998 {
		settings = append(settings, "PCAT_EDITION="+config.Edition.String())
	}
	return append(settings, "PWD="+config.Dir)
}
