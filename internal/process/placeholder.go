package process

import (
	"path/filepath"
	"strings"
)

// A placeholder stands in a command line for the path of its file, or a part of that.
type placeholder string

const (
	wholePath placeholder = "{}"     // /tmp/1/program.pcat
	folder    placeholder = "{dir}"  // /tmp/1
	stem      placeholder = "{stem}" // program
)

func (p placeholder) fill(file string) string {
	switch p {
	case wholePath:
		return file
	case folder:
		return filepath.Dir(file)
	case stem:
		return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	}
	return ""
}

// placeholderAt returns the placeholder that starts at text[i], or "". ${dir} is the shell's variable.
func placeholderAt(text string, i int) placeholder {
	for _, p := range []placeholder{wholePath, folder, stem} {
		if strings.HasPrefix(text[i:], string(p)) && (p == wholePath || !strings.HasSuffix(text[:i], "$")) {
			return p
		}
	}
	return ""
}

// A piece is some text of a command line, and the placeholder after it, if any.
type piece struct {
	text        string
	placeholder placeholder
}

func pieces(text string) (list []piece) {
	start := 0
	for i := range len(text) {
		if p := placeholderAt(text, i); p != "" {
			list, start = append(list, piece{text[start:i], p}), i+len(p)
		}
	}
	return append(list, piece{text: text[start:]})
}

func hasPlaceholder(text string) bool { return len(pieces(text)) > 1 }
