package submission

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"pcat/internal/text"
	"pcat/testsuite/internal/archive"
)

const (
	byteOrderMark = "\uFEFF"
	maxScript     = 4 << 20
	maxSought     = 1000 // names of scripts, each of which takes a pass over the files
)

// mend undoes what Windows and time zones do to the files in dir.
func mend(root *os.Root, dir string, needs *needs) error {
	// A zip's times have no zone, so they may lie ahead, and make would then build for ever or not at all.
	lately := time.Now().Add(-2 * time.Second)
	ahead := map[int64][]string{}
	var files []string
	err := walk(root, dir, func(name string, entry fs.DirEntry) error {
		info, err := entry.Info()
		if err != nil || !info.Mode().IsRegular() {
			return err
		}
		if modified := info.ModTime(); modified.After(lately) {
			ahead[modified.UnixMicro()] = append(ahead[modified.UnixMicro()], name)
		}
		if info.Size() <= maxScript {
			files = append(files, strings.TrimPrefix(name, dir+"/"))
		}
		return nil
	})
	if err == nil {
		err = mendScripts(root, dir, files, needs.text)
	}
	for rank, was := range slices.Sorted(maps.Keys(ahead)) {
		for _, name := range ahead[was] {
			err = errors.Join(err, root.Chtimes(name, lately, lately.Add(time.Duration(rank+1)*time.Microsecond)))
		}
	}
	return err
}

var scriptName = regexp.MustCompile(`(?i)(^|/)(gnu)?makefile(\.\w+)?$|\.(sh|bash|mk|mak)$`)

// isScript reports whether a file looks like one for a shell or make, both of which take a carriage return for part of a word.
func isScript(root *os.Root, name string) bool {
	file := archive.File{Open: func() (io.ReadCloser, error) { return root.Open(name) }}
	return scriptName.MatchString(name) || bytes.HasPrefix(text.Decode(file.Head(8)), []byte("#!"))
}

// mendScripts mends the files that look like scripts, those that the commands run, and those that any of them run in turn.
func mendScripts(root *os.Root, dir string, files []string, commands string) error {
	var queue []string
	isQueued := map[string]bool{}
	add := func(isWanted func(name string) bool) {
		for _, name := range files {
			if !isQueued[name] && isWanted(name) {
				queue, isQueued[name] = append(queue, name), true
			}
		}
	}
	isSought := map[string]bool{}
	follow := func(script string) {
		for _, pattern := range scriptsRunBy(script) {
			if !isSought[pattern] && len(isSought) < maxSought {
				isSought[pattern] = true
				add(func(name string) bool { return endsIn(name, pattern) })
			}
		}
	}
	add(func(name string) bool { return isScript(root, path.Join(dir, name)) })
	follow(commands)
	for ; len(queue) > 0; queue = queue[1:] {
		script, err := mendScript(root, path.Join(dir, queue[0]))
		if err != nil {
			return err
		}
		follow(script)
	}
	return nil
}

// mendScript rewrites a script as Unix wants it, and gives its text. It leaves one that has binary data in it, as a packed program does.
func mendScript(root *os.Root, name string) (string, error) {
	info, err := root.Stat(name)
	if err != nil {
		return "", err
	}
	saved, err := root.ReadFile(name)
	mended, isText := forUnix(saved)
	if err != nil || !isText {
		return "", err
	}
	if !bytes.Equal(mended, saved) {
		err = errors.Join(root.WriteFile(name, mended, 0o755), root.Chtimes(name, info.ModTime(), info.ModTime()))
	}
	return string(mended), err
}

var windowsLineEnd = regexp.MustCompile(`\r+\n`)

// forUnix gives text with Unix line ends, no byte order mark, and not in UTF-16.
func forUnix(saved []byte) (mended []byte, isText bool) {
	if slices.Contains(saved, 0) {
		mended = text.Decode(saved)
		isText = !bytes.ContainsRune(mended, utf8.RuneError)
	} else {
		mended, isText = windowsLineEnd.ReplaceAll(bytes.TrimPrefix(saved, []byte(byteOrderMark)), []byte("\n")), true
	}
	// Among Unix lines, a lone carriage return is meant, as in an argument of tr.
	if first, _, hasLines := bytes.Cut(mended, []byte("\n")); !hasLines || bytes.HasPrefix(first, []byte("#!")) && slices.Contains(first, '\r') {
		mended = bytes.ReplaceAll(mended, []byte("\r"), []byte("\n"))
	}
	isBinary := func(c byte) bool { return c < ' ' && !strings.ContainsRune("\t\n\f\r\x1a\x1b", rune(c)) }
	return mended, isText && !slices.ContainsFunc(mended, isBinary)
}
