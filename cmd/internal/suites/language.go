package suites

import (
	"io/fs"
	"log"
	"os"
	"path"
	"slices"
	"strings"

	"pcat/cmd/internal/cli"
	"pcat/lang"
	"pcat/lang/known"
	"pcat/sexpr/ast"
	"pcat/testsuite"
)

// SubjectOf settles what the cases are written in. Where the flags do not say, the programs in the folders do.
func SubjectOf(flags cli.LanguageFlags, edition ast.Edition, dirs []string) (testsuite.Subject, error) {
	var ending string
	if found := survey(dirs); len(found.languages) > 0 && !found.hasCaseFiles { // those do not say what they are in
		ending = found.languages[0].About().Ending
	}
	syntax, err := flags.SyntaxOf(ending, edition)
	return testsuite.Subject{Language: syntax.Language, Dialect: syntax.Options.Dialect, Edition: edition}, err
}

// contents is what some folders hold.
type contents struct {
	languages    []lang.Language // of their plain programs, in the order of [known.Languages]
	hasCaseFiles bool
}

func survey(dirs []string) (found contents) {
	seen := map[lang.Language]bool{}
	for _, dir := range dirs {
		_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error { // loading the suite reports errors
			switch isHidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
			case err == nil && isHidden && entry.IsDir():
				return fs.SkipDir
			case err == nil && !isHidden && !entry.IsDir():
				seen[known.OfSource(name)] = true
				found.hasCaseFiles = found.hasCaseFiles || strings.EqualFold(path.Ext(name), ".txtar")
			}
			return nil
		})
	}
	found.languages = slices.DeleteFunc(known.Languages(), func(l lang.Language) bool { return !seen[l] })
	return found
}

// noteOtherLanguages points out the programs in a folder that are no cases, as they are in another language.
func (s Set) noteOtherLanguages(to *log.Logger, dir string) {
	for _, language := range survey([]string{dir}).languages {
		if about := language.About(); about.Title != s.Subject.Title() {
			to.Printf("note: the %s files in %s are left out, as the grading is of %s; --language %s would take them instead",
				about.Ending, dir, s.Subject.Title(), about.Name)
		}
	}
}
