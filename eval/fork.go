package eval

import "errors"

// mostForkedNames keeps a fork cheap beside the work that it is made for.
const mostForkedNames = 1000

var errForkChanged = errors.New("a fork cannot assign or define")

// Fork returns an Env that another goroutine may use at the same time as e, or nil if e
// has more than a thousand names. A statement that succeeds in the fork has the result that
// it would have in e. One fails there if it assigns or defines, or if it uses a variable
// that is anything but a plain number in machine words.
func (e *Env) Fork() *Env {
	if len(e.variables)+len(e.functions) > mostForkedNames {
		return nil
	}
	fork := e.Clone()
	fork.Numbers, fork.isFork = e.Numbers.Fork(), true
	fork.ans.withholdUnlessSmall()
	for _, c := range fork.variables {
		c.withholdUnlessSmall()
	}
	return fork
}

// withholdUnlessSmall takes away a value that goroutines cannot share. The name stays
// taken, so that statements are read as before.
func (v *variable) withholdUnlessSmall() {
	if v.kind != nil || !v.value.IsSmall() {
		*v = variable{state: failed}
	}
}
