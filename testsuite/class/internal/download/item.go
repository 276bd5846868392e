package download

import (
	"maps"
	"slices"
	"strings"

	"pcat/testsuite/internal/archive"
)

// An item is a file or folder at the top of a download.
type item struct {
	name     string
	isFolder bool
	files    []archive.File // what the folder holds, or the file itself
}

// itemsOf groups files by the first part of their paths. What comes after it is left as it
// is, so that a path that leaves a student's folder is held against that student.
func (d *Download) itemsOf(files []archive.File) (items []item) {
	folders := map[string][]archive.File{}
	for _, file := range files {
		first, rest, isInside := strings.Cut(strings.TrimPrefix(file.Name, "./"), "/")
		switch {
		case first == "" && rest == "":
		case first == "" || first == "..":
			d.Skipped = append(d.Skipped, "the path "+file.Name+" leaves the download, so it is not graded")
		case strings.HasPrefix(first, ".") || archive.IsLitter(first):
		case rest != "":
			file.Name = rest
			folders[first] = append(folders[first], file)
		case isInside || file.Type.IsDir():
			folders[first] = slices.Clip(folders[first]) // it may be empty
		default:
			file.Name = first
			items = append(items, item{name: first, files: []archive.File{file}})
		}
	}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		items = append(items, item{name: name, isFolder: true, files: folders[name]})
	}
	slices.SortStableFunc(items, func(a, b item) int { return strings.Compare(a.name, b.name) })
	return items
}

func (it item) isPlainSubmission() bool { return it.isFolder || archive.Is(it.files[0]) }

// as gives a lone file under another name.
func (it item) as(name string) archive.File {
	file := it.files[0]
	file.Name = name
	return file
}
