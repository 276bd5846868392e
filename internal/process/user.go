package process

import (
	"cmp"
	"fmt"
	"os/user"
	"strconv"
	"strings"
)

// A User is someone to run commands as.
type User struct {
	Name, Home string
	UID, GID   int
}

// FindUser looks up NAME, or NAME:GID for that user in another group.
func FindUser(spelling string) (User, error) {
	name, group, _ := strings.Cut(spelling, ":")
	who, err := user.Lookup(name)
	if err != nil {
		return User{}, fmt.Errorf("there is no user %q", name)
	}
	uid, uidErr := strconv.Atoi(who.Uid)
	gid, gidErr := strconv.Atoi(cmp.Or(group, who.Gid))
	if uidErr != nil || gidErr != nil || gid < 0 {
		return User{}, fmt.Errorf("%q gives no numbers for a user and a group", spelling)
	}
	return User{name, who.HomeDir, uid, gid}, nil
}
