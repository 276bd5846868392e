package bundle

import "io/fs"

// owner matches no user, as commands cannot run as another user here.
func owner(fs.FileInfo) (uid, gid int) { return -1, -1 }
