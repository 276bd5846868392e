package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/envvar"
	"pcat/internal/sourcefile"
	"pcat/lang"
	"pcat/lang/known"
	"pcat/lang/pcat"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// LanguageFlags is --language and --dialect, for a tool that reads source.
type LanguageFlags struct {
	Language string `placeholder:"NAME" help:"The source's language: ${languages} (default: by the file's ending, or else pcat)."`
	Dialect  string `placeholder:"NAME" help:"${dialectHelp}"`
}

// A Syntax is how to read one source file.
type Syntax struct {
	lang.Language
	Options lang.Options
	isGuess bool // whether nothing said which language it is
}

// SyntaxOf settles the language and dialect of the source file at path.
func (f *LanguageFlags) SyntaxOf(path string, edition ast.Edition) (s Syntax, err error) {
	s = Syntax{Language: known.OfSource(path), Options: lang.Options{Edition: edition, Dialect: strings.ToLower(f.Dialect)}}
	switch name := os.Getenv(envvar.Language); {
	case f.Language != "":
		if s.Language, err = known.Named(f.Language); err != nil {
			return s, fmt.Errorf("--language: %w", err)
		}
	case s.Language != nil:
	case name != "":
		if s.Language, err = known.Named(name); err != nil {
			return s, fmt.Errorf("%s: %w", envvar.Language, err)
		}
	default:
		s.Language, s.isGuess = languageWith(s.Options.Dialect), f.Dialect == ""
	}

	about, origin := s.About(), "--dialect"
	if f.Dialect == "" && len(about.Dialects) > 0 {
		s.Options.Dialect, origin = strings.ToLower(os.Getenv(envvar.Dialect)), envvar.Dialect
	}
	switch dialect := s.Options.Dialect; {
	case dialect == "" || slices.Contains(about.Dialects, dialect):
		return s, nil
	case len(about.Dialects) == 0:
		return s, fmt.Errorf("%s: the source is taken as %s, which has no dialects; --language names another", origin, about.Title)
	}
	return s, fmt.Errorf("%s: the dialects of %s are %s, not %q", origin, about.Title, strings.Join(about.Dialects, " and "), s.Options.Dialect)
}

// PCATOnlyFlag is --language for a tool that serves only PCAT, so that it can say so.
type PCATOnlyFlag struct {
	Language string `placeholder:"NAME" help:"The language; only pcat is served."`
}

// RefuseOthers fails if the flag, or else the name of the source file, is that of another language.
func (f PCATOnlyFlag) RefuseOthers(path string) error {
	language, what := known.OfSource(path), path+" is named as a program in"
	if f.Language != "" {
		var err error
		if language, err = known.Named(f.Language); err != nil {
			return fmt.Errorf("this tool serves only PCAT, not %q", f.Language)
		}
		what = "--language asks for"
	}
	if language != nil && language != pcat.Language {
		return fmt.Errorf("this tool serves only PCAT, but %s %s", what, language.About().Title)
	}
	return nil
}

// languageWith returns the language that has the dialect, or else the default one.
func languageWith(dialect string) lang.Language {
	all := known.Languages()
	return all[max(0, slices.IndexFunc(all, func(l lang.Language) bool { return slices.Contains(l.About().Dialects, dialect) }))]
}

// Tree parses the source. If its language was only a guess, and another one takes it, the error says so.
func (s Syntax) Tree(source []byte) (tree.Node, error) {
	program, err := s.Parse(source, s.Options)
	faults, isFaulty := errors.AsType[diag.List](err)
	if !isFaulty || !s.isGuess || faults.Class() != diag.Invalid {
		return program, err
	}
	for _, other := range known.Languages()[1:] {
		about := other.About()
		if sourcefile.HasRoot(string(source), about.Grammar.Root()) {
			return other.Parse(source, lang.Options{}) // which says that this is a tree
		}
		if takes(other, source) {
			faults[0].Help = fmt.Sprintf("this is a program in %s: use --language %s, or end the file's name with %s", about.Title, about.Name, about.Ending)
			return nil, faults[:1]
		}
	}
	return nil, faults
}

// takes reports whether the language parses the source, in any of its dialects.
func takes(language lang.Language, source []byte) bool {
	parses := func(dialect string) bool {
		_, err := language.Parse(source, lang.Options{Dialect: dialect})
		return err == nil
	}
	if dialects := language.About().Dialects; dialects != nil {
		return slices.ContainsFunc(dialects, parses)
	}
	return parses("")
}

// Environment returns the settings that tell another tool of this syntax.
func (s Syntax) Environment() []string {
	about, dialect := s.About(), s.Options.Dialect
	if dialect == "" && len(about.Dialects) > 0 {
		dialect = about.Dialects[0]
	}
	return []string{envvar.Edition + "=" + s.Options.Edition.String(), envvar.Language + "=" + about.Name, envvar.Dialect + "=" + dialect}
}
