package number

// IsSmall reports whether v is held in machine words. Such a value caches nothing, so
// any number of goroutines may use it at once.
//
// Deprecated: It connects this package to the rest of the calculator.
func (v Value) IsSmall() bool { return v.node == nil }

// Fork returns a Context that computes as c does, and that another goroutine may use.
//
// Deprecated: It connects this package to the rest of the calculator.
func (c *Context) Fork() Context { return Context{Settings: c.Settings, literal: c.literal} }

// Join has c take note of the numerals that a fork has read. It reports false, and does
// nothing, if one of them has raised a limit on exact results, since other forks of c have
// then computed under the wrong one.
//
// Deprecated: It connects this package to the rest of the calculator.
func (c *Context) Join(fork *Context) bool {
	if fork.literal > c.literal && fork.literal > min(c.lengthLimit(true), c.fractionLimit()) {
		return false
	}
	c.literal = max(c.literal, fork.literal)
	return true
}
