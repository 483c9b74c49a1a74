package prompt

import "os"

// Windows has no job control and no signal for a resize; a new width takes
// effect at the next key.

func notifyRedraw(chan<- os.Signal) {}

func isResume(os.Signal) bool { return false }

func (t *terminal) reclaim() bool { return false }

func (t *terminal) suspend() bool { return false }
