package cli

import (
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"pcat/internal/english"
	"pcat/lang/known"
)

// languageVars lets a flag's tag speak of the languages without naming any.
func languageVars() kong.Vars {
	var names, dialects, translations []string
	for _, language := range known.Languages() {
		about := language.About()
		names, translations = append(names, about.Name), append(translations, about.Translations...)
		if len(about.Dialects) > 0 {
			choices := append([]string{about.Dialects[0] + " (the default)"}, about.Dialects[1:]...)
			dialects = append(dialects, fmt.Sprintf("The dialect of %s: %s.", about.Title, english.List(choices, "or")))
		}
	}
	return kong.Vars{
		"languages":    english.List(names, "or"),
		"dialectHelp":  strings.Join(dialects, " "),
		"translations": strings.Join(translations, ","),
	}
}
