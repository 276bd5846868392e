package sandbox

import (
	"io/fs"
	"os"
	"path"

	"pcat/internal/linkfree"
)

// A usage is an amount of a disk. Folders and links count as files.
type usage struct{ bytes, files int64 }

var diskQuota = usage{maxBytes, maxFiles}

func (u usage) plus(v usage) usage  { return usage{u.bytes + v.bytes, u.files + v.files} }
func (u usage) minus(v usage) usage { return usage{u.bytes - v.bytes, u.files - v.files} }
func (u usage) over(v usage) bool   { return u.bytes > v.bytes || u.files > v.files }

// excess names the quota that u is over, if any.
func (u usage) excess() string {
	switch {
	case u.bytes > maxBytes:
		return tooManyBytes
	case u.files > maxFiles:
		return tooManyFiles
	}
	return ""
}

// An inode is what the system knows of a file, under whatever name.
type inode struct {
	id    fileID
	owner Account
	links int
	bytes int64 // on the disk
}

type fileID struct{ device, number uint64 }

// An entry is something that a walk has found.
type entry struct {
	fs.FileInfo
	parent  *os.Root
	path    string
	tooDeep bool // it is a folder, and was not entered
}

// usage counts a folder that is too deep to enter as over the quota.
func (e entry) usage() usage {
	if e.tooDeep {
		return usage{files: maxFiles + 1}
	}
	return usage{inodeOf(e).bytes, 1}
}

// measure adds up a folder, until the sum is over limit.
func measure(parent *os.Root, name string, limit usage) (total usage) {
	walk(parent, name, func(e entry) bool {
		total = total.plus(e.usage())
		return !total.over(limit)
	})
	return total
}

// walk visits all that is in a folder, a folder after its contents, until visit returns false.
// Commands may be changing it, so it follows no link, and passes over whatever has gone.
func walk(parent *os.Root, name string, visit func(entry) bool) {
	walkFrom(parent, name, "", 1, visit)
}

func walkFrom(parent *os.Root, name, prefix string, depth int, visit func(entry) bool) bool {
	folder, err := linkfree.Unlock(parent, name)
	if err != nil {
		return true
	}
	defer func() { _ = folder.Close() }() // nothing was written through it
	list, err := folder.Open(".")
	if err != nil {
		return true
	}
	defer func() { _ = list.Close() }() // likewise
	for {
		infos, err := list.Readdir(1024)
		for _, info := range infos {
			e := entry{info, folder, path.Join(prefix, info.Name()), info.IsDir() && depth > maxDepth}
			if info.IsDir() && !e.tooDeep && !walkFrom(folder, info.Name(), e.path, depth+1, visit) || !visit(e) {
				return false
			}
		}
		if err != nil {
			return true
		}
	}
}
