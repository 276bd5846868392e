// Package known lists the toolkit's languages, and tells which one a file is in.
package known

import (
	"fmt"
	"path/filepath"
	"strings"

	"pcat/lang"
	"pcat/lang/abc"
	"pcat/lang/pascals"
	"pcat/lang/pcat"
)

// Languages returns them all. The first, PCAT, is the default.
func Languages() []lang.Language {
	return []lang.Language{pcat.Language, pascals.Language, abc.Language}
}

// Named returns the language that --language calls name.
func Named(name string) (lang.Language, error) {
	var names []string
	for _, language := range Languages() {
		if strings.EqualFold(language.About().Name, name) {
			return language, nil
		}
		names = append(names, language.About().Name)
	}
	return nil, fmt.Errorf("the languages are %s, not %q", strings.Join(names, ", "), name)
}

// OfSource returns the language whose source files end as this name does, or nil.
func OfSource(fileName string) lang.Language {
	return find(func(about lang.About) bool { return strings.EqualFold(about.Ending, filepath.Ext(fileName)) })
}

// OfRoot returns the language whose trees have a root of this kind, or nil.
func OfRoot(kind string) lang.Language {
	return find(func(about lang.About) bool { return about.Grammar.Root() == kind })
}

func find(matches func(lang.About) bool) lang.Language {
	for _, language := range Languages() {
		if matches(language.About()) {
			return language
		}
	}
	return nil
}
