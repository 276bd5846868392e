// Package configfile reads and writes TOML files whose keys are the names of a command's flags.
package configfile

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"
	"github.com/alecthomas/kong"

	"pcat/internal/fileio"
)

// Load has the file at path give values to the flags that the command line does not.
// The values of pathKeys are paths, which a file gives relative to its own folder.
func Load(command *kong.Context, path string, pathKeys []string) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return fileio.Error("read", path, err)
	}
	if content, err = settingsText(content); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	var table map[string]any
	if err := toml.Unmarshal(content, &table); err != nil {
		return fmt.Errorf("%s: %s", path, strings.TrimPrefix(err.Error(), "toml: "))
	}
	values := map[string]any{}
	for _, key := range slices.Sorted(maps.Keys(table)) {
		flag, err := flagFor(command.Model.Node, key)
		if err == nil {
			values[flag.Name], err = flagValue(flag, table[key], filepath.Dir(path), pathKeys)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	command.AddResolver(kong.ResolverFunc(func(_ *kong.Context, _ *kong.Path, flag *kong.Flag) (any, error) {
		return values[flag.Name], nil
	}))
	return nil
}

// flagFor finds the flag that a key stands for, in any subcommand.
func flagFor(root *kong.Node, key string) (*kong.Flag, error) {
	name, hint := strings.ReplaceAll(key, "_", "-"), "the keys are the names of the flags in --help"
	for _, node := range append([]*kong.Node{root}, root.Children...) {
		for _, flag := range node.Flags {
			switch {
			case slices.Contains([]string{"help", "version", "config", "output"}, flag.Name):
			case flag.Name == name:
				return flag, nil
			case strings.HasPrefix(name, flag.Name) || strings.Contains(flag.Name, name):
				hint = fmt.Sprintf("did you mean %q?", flag.Name)
			}
		}
	}
	return nil, fmt.Errorf("unknown setting %q; %s", key, hint)
}

// flagValue turns a TOML value into what kong takes for the flag: text, or a list of texts.
func flagValue(flag *kong.Flag, value any, dir string, pathKeys []string) (any, error) {
	items, isList := value.([]any)
	table, isTable := value.(map[string]any)
	switch {
	case isTable && flag.IsMap():
		for _, key := range slices.Sorted(maps.Keys(table)) {
			items = append(items, key+"="+spell(table[key]))
		}
	case isTable, isList && !flag.IsSlice():
		return nil, fmt.Errorf("%s takes a single value", flag.Name)
	case !isList:
		items = []any{value}
	}
	texts := make([]string, len(items))
	for i, item := range items {
		if texts[i] = spell(item); slices.Contains(pathKeys, flag.Name) && !filepath.IsAbs(texts[i]) {
			texts[i] = filepath.Join(dir, texts[i])
		}
		items[i] = texts[i]
	}
	var resolved any = strings.Join(texts, ",")
	if flag.IsSlice() && isList {
		resolved = items
	}
	// Try it now, so that a complaint can name the file.
	trial := reflect.New(flag.Target.Type()).Elem()
	scanner := kong.ScanFromTokens(kong.Token{Type: kong.FlagValueToken, Value: resolved})
	if err := flag.Mapper.Decode(&kong.DecodeContext{Value: flag.Value, Scan: scanner}, trial); err != nil {
		return nil, fmt.Errorf("%s: %w", flag.Name, err)
	}
	return resolved, nil
}

func spell(value any) string {
	if x, isFloat := value.(float64); isFloat {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return fmt.Sprint(value)
}

// Encode writes out the shared settings that differ from their defaults, but for the named ones.
func Encode(command *kong.Context, except ...string) ([]byte, error) {
	table := map[string]any{}
	for _, flag := range command.Model.Flags {
		value := flag.Target.Interface()
		if spelt, ok := value.(fmt.Stringer); ok {
			value = spelt.String()
		}
		isDefault := flag.Target.IsZero() && !flag.HasDefault || flag.HasDefault && spell(value) == flag.Default
		isEmpty := (flag.IsSlice() || flag.IsMap()) && flag.Target.Len() == 0
		if flag.Group != nil && !isDefault && !isEmpty && !slices.Contains(except, flag.Name) {
			table[flag.Name] = value
		}
	}
	return toml.Marshal(table)
}
