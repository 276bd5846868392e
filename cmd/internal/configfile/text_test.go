package configfile

import (
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

func TestSettingsAreReadHoweverSaved(t *testing.T) {
	for name, c := range map[string]struct{ saved, want string }{
		"Windows-1252 comments":     {"# Universit\xE9\na = 'x' # \x93caf\xE9\x94\n", "x"},
		"Shift JIS comment":         {"# \x95\x5C\na = 'x'", "x"},
		"control bytes in comments": {"#\t\x00\x1B\x7F\x1A\na = 'x'", "x"},
		"quotes in comments":        {"# it's \"\"\" \xE9\na = 'x' # '\xE9\"", "x"},
		"form feeds":                {"\f\na\f=\f'x'\f\n\f", "x"},
		"mark, CR and Ctrl-Z":       {"\xEF\xBB\xBF# \xE9\ra = 'é'\r\x1A", "é"},
		"UTF-16":                    {"\xFF\xFE#\x00\xE9\x00\r\x00\n\x00a\x00=\x00'\x00\xE9\x00'\x00", "é"},
		"# in a string":             {`a = "x \" # y\\" # ` + "\xE9", `x " # y\`},
		"# in a literal":            {`a = '# y\' # ` + "\xE9'", `# y\`},
		"# in a long string":        {"a = \"\"\"\n# \\\"\"\" \\\n # y\"\"\"\" # \xE9\"", `# """ # y"`},
		"# in a long literal":       {"a = '''\n# '' \n# y'''' # \xE9'", "# '' \n# y'"},
		"after an empty string":     {"b = \"\" # \xE9\"\na = '' # \xE9'", ""},
	} {
		t.Run(name, func(t *testing.T) {
			settings, err := settingsText([]byte(c.saved))
			var table map[string]string
			if err == nil {
				err = toml.Unmarshal(settings, &table)
			}
			if got, found := table["a"]; err != nil || !found || got != c.want {
				t.Errorf("got %q, %v; want %q", got, err, c.want)
			}
		})
	}
}

func TestLegacyByteOutsideCommentIsPlaced(t *testing.T) {
	for saved, want := range map[string]string{
		"# \xE9\r\n\r\na = 'caf\xE9'": "line 3: ",
		"a = '''\n# caf\xE9\n'''":     "line 2: ",
		"\f\rcaf\xE9 = 1":             "line 2: ",
	} {
		if _, err := settingsText([]byte(saved)); err == nil || !strings.HasPrefix(err.Error(), want) || !strings.Contains(err.Error(), `caf\xe9`) {
			t.Errorf("%q gave %v", saved, err)
		}
	}
}
