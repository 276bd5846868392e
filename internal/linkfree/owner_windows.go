package linkfree

// LinkOf finds nothing: on Windows, commands never run as another user.
func LinkOf(_, _ string) string { return "" }
