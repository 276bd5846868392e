// Package charset guesses the code page of text that is not Unicode: a name in a zip from
// Windows, or a sheet that Excel has saved.
package charset

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// A Page is a code page.
type Page struct {
	Name     string
	encoding encoding.Encoding
	scripts  []*unicode.RangeTable // those that text in it is known by, if any
}

// Decode gives text as UTF-8.
func (p Page) Decode(text string) string {
	decoded, _ := p.encoding.NewDecoder().String(text) // it replaces bad input, and never fails
	return decoded
}

// kanaAndKanji leaves out the half-width forms, which most bytes of other code pages would pass for.
var kanaAndKanji = &unicode.RangeTable{R16: []unicode.Range16{{Lo: 0x3000, Hi: 0x9FFF, Stride: 1}}}

// otherScripts has the narrower scripts first, as nearly any pair of bytes is a Chinese character.
func otherScripts(cyrillic Page) []Page {
	return []Page{
		{"EUC-KR", korean.EUCKR, []*unicode.RangeTable{unicode.Hangul}},
		{"Shift JIS", japanese.ShiftJIS, []*unicode.RangeTable{kanaAndKanji}},
		cyrillic,
		{"GBK", simplifiedchinese.GBK, []*unicode.RangeTable{unicode.Han, unicode.Punct}},
		{"Big5", traditionalchinese.Big5, []*unicode.RangeTable{unicode.Han, unicode.Punct}},
	}
}

var russian = &unicode.RangeTable{R16: []unicode.Range16{{Lo: 'Ё', Hi: 'Ё', Stride: 1}, {Lo: 'А', Hi: 'я', Stride: 1}, {Lo: 'ё', Hi: 'ё', Stride: 1}}}

// OfFileNames lists the code pages that Windows gives names in a zip, the commonest first.
func OfFileNames() []Page {
	return slices.Concat(
		[]Page{{"code page 850", charmap.CodePage850, nil}},
		otherScripts(Page{"code page 866", charmap.CodePage866, []*unicode.RangeTable{russian}}),
		[]Page{{"code page 437", charmap.CodePage437, nil}, {"code page 852", charmap.CodePage852, nil}, {"Windows-1252", charmap.Windows1252, nil}},
	)
}

// OfDocuments lists the code pages that spreadsheets save in, the commonest first.
func OfDocuments() []Page {
	return slices.Concat(
		[]Page{{"Windows-1252", charmap.Windows1252, nil}},
		otherScripts(Page{"Windows-1251", charmap.Windows1251, []*unicode.RangeTable{russian}}),
		[]Page{
			{"Windows-1250", charmap.Windows1250, nil}, {"Windows-1253", charmap.Windows1253, nil}, {"Windows-1254", charmap.Windows1254, nil},
			{"Windows-1255", charmap.Windows1255, nil}, {"Windows-1256", charmap.Windows1256, nil}, {"Windows-1257", charmap.Windows1257, nil},
			{"Windows-874", charmap.Windows874, nil}, {"Mac Roman", charmap.Macintosh, nil}, {"code page 850", charmap.CodePage850, nil},
		},
	)
}

// Guess chooses the page in which most words of text turn up in known, which is UTF-8 that
// is likely to share some. Among equals it goes by how the text looks.
func Guess(pages []Page, text, known string) Page {
	known = strings.ToLower(known)
	best := byLook(pages, text)
	most := sharedWords(best.Decode(text), known)
	for _, page := range pages {
		if shared := sharedWords(page.Decode(text), known); shared > most {
			best, most = page, shared
		}
	}
	return best
}

func sharedWords(text, known string) (n int) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), endsWord) {
		if utf8.RuneCountInString(word) > 1 && strings.ContainsFunc(word, isWide) && strings.Contains(known, word) {
			n++
		}
	}
	return n
}

func byLook(pages []Page, text string) Page {
	if looksLatin(text) {
		return pages[0]
	}
	for _, page := range pages {
		isStray := func(c rune) bool { return isWide(c) && !unicode.In(c, page.scripts...) }
		if !strings.ContainsFunc(page.Decode(text), isStray) {
			return page
		}
	}
	return pages[0]
}

// looksLatin reports whether bytes above ASCII come as accents do: singly or in pairs, in words of mostly plain letters.
func looksLatin(text string) bool {
	high, inLongRuns, plain := 0, 0, 0
	for word := range strings.FieldsFuncSeq(text, endsWord) {
		before, run := high, 0
		for _, c := range []byte(word + " ") {
			if c >= utf8.RuneSelf {
				high, run = high+1, run+1
				continue
			}
			if run > 2 {
				inLongRuns += run
			}
			run = 0
		}
		if high > before {
			plain += len(word) - (high - before)
		}
	}
	return 4*inLongRuns < high && plain > high
}

func endsWord(c rune) bool { return !isWide(c) && !unicode.IsLetter(c) }

func isWide(c rune) bool { return c >= utf8.RuneSelf }
