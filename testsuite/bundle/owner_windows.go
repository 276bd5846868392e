package bundle

import "io/fs"

// owner matches no user, as commands cannot run as another user here.
func owner(fs.FileInfo) int { return -1 }
