package syllabus

import (
	"strings"

	"pcat/lang"
)

// A Word is a token, or a stray character. Faulty programs have words too, where they have no tree.
type Word struct {
	Class  lang.Class
	Text   string
	Offset int
}

// Words returns the words of decoded source. A comment that is not closed takes
// the rest of the source, and such a string takes the rest of its line.
func Words(language lang.Language, source []byte) (list []Word) {
	text := string(source)
	for offset := 0; offset < len(text); {
		for class, piece := range language.Pieces(text[offset:]) {
			isUnclosed := len(piece) == 1 && (class == lang.Comment || class == lang.String)
			if isUnclosed && class == lang.Comment {
				return list
			}
			if isUnclosed {
				piece, _, _ = strings.Cut(text[offset:], "\n")
			}
			if isControl := piece[0] < ' '; class != lang.Blank && class != lang.Comment && !isControl {
				list = append(list, Word{class, piece, offset})
			}
			if offset += len(piece); isUnclosed {
				break
			}
		}
	}
	return list
}
