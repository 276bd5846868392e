package sandbox

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"sync"
)

// namespaces are the user namespaces that root lends to its commands, one each. The kernel counts a user's
// processes in each apart. They are used again, as making one for every command would double its cost.
type namespaces struct {
	mutex sync.Mutex
	idle  []*os.File
}

func (n *namespaces) take() (*os.File, error) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	if len(n.idle) == 0 {
		return newNamespace()
	}
	namespace := n.idle[0]
	n.idle = n.idle[1:]
	return namespace, nil
}

func (n *namespaces) giveBack(namespace *os.File) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	n.idle = append(n.idle, namespace)
}

func (n *namespaces) close() {
	for _, namespace := range n.idle {
		_ = namespace.Close() // nothing was written
	}
}

// newNamespace makes a user namespace, which lasts while the file is open.
func newNamespace() (*os.File, error) {
	// The setting is the new namespace's own. It does what --disable-userns does for an ordinary user.
	maker := exec.Command("/bin/sh", "-c",
		`[ /proc/$$/ns/user -ef /proc/$PPID/ns/user ] || echo 0 >/proc/sys/user/max_user_namespaces; read -r _; :`)
	maker.Dir, maker.Env = "/", []string{}
	inUserNamespace(maker)
	release, err := maker.StdinPipe()
	if err == nil {
		err = maker.Start()
	}
	if err != nil {
		return nil, err
	}
	namespace, err := os.Open(fmt.Sprintf("/proc/%d/ns/user", maker.Process.Pid))
	return namespace, errors.Join(err, release.Close(), maker.Wait())
}

// entering gives the words that go before a command, to run it in the namespace.
func entering(namespace *os.File) []string {
	return []string{systemProgram("nsenter"), fmt.Sprintf("--user=/proc/%d/fd/%d", os.Getpid(), namespace.Fd()), "--"}
}
