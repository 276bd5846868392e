package token

import (
	"strings"
	"testing"
)

func TestOfWord(t *testing.T) {
	for keyword := And; keyword.IsKeyword(); keyword++ {
		word := keyword.String()
		if got := OfWord(word); got != keyword {
			t.Errorf("%s is read as %v", word, got)
		}
		for _, name := range []string{word + "1", word[:len(word)-1], strings.ToLower(word), "Z" + word} {
			if got := OfWord(name); got != ID {
				t.Errorf("%s is read as %v", name, got)
			}
		}
	}
}
