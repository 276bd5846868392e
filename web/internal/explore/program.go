package explore

import (
	"fmt"

	"pcat/internal/size"
	"pcat/lang"
	"pcat/lang/pascals"
	"pcat/lang/pcat"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// The most text that the explorer takes, in bytes.
const (
	maxSource = 128 << 10
	maxPasted = 2 << 20
)

// A Program is what is in the editor.
type Program struct {
	Language string `json:"language"` // with its edition or dialect, such as "pcat-2004"
	Source   string `json:"source"`
}

// A variant is a language in one of its editions or dialects.
type variant struct {
	lang.Language
	opts lang.Options
}

func variantNamed(name string) (variant, error) {
	switch name {
	case "pcat-1998":
		return variant{pcat.Language, lang.Options{Edition: ast.Edition1998}}, nil
	case "pcat-2004":
		return variant{pcat.Language, lang.Options{Edition: ast.Edition2004}}, nil
	case "pascal-s-wirth":
		return variant{pascals.Language, lang.Options{Dialect: "wirth"}}, nil
	case "pascal-s-bupt":
		return variant{pascals.Language, lang.Options{Dialect: "bupt"}}, nil
	}
	return variant{}, fmt.Errorf("the explorer has no language called %.40q; choose one from the menu", name)
}

// open returns the program's language, or says why the explorer cannot take the program.
func (p Program) open() (variant, error) {
	if err := checkSize("program", p.Source, maxSource); err != nil {
		return variant{}, err
	}
	return variantNamed(p.Language)
}

func checkSize(what, text string, limit int) error {
	if len(text) > limit {
		return fmt.Errorf("the %s is larger than the explorer's limit of %s; the command-line tools take more", what, size.Bytes(int64(limit)))
	}
	return nil
}

func (v variant) parse(source string) (tree.Node, error) { return v.Parse([]byte(source), v.opts) }

// fileName is what messages and the back ends call the program.
func (v variant) fileName() string { return "program" + v.About().Ending }
