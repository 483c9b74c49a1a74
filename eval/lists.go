package eval

// Lists returns what a lexer asks of e to tell the index in "v[1]" from an argument or a factor.
//
// Deprecated: It only connects this package to the lexer, whose Names an Env is.
func (e *Env) Lists() interface {
	HoldsList(name string) bool
	MayGiveList(function string) bool
	TakesRange(function string) bool
} {
	return &e.machine
}
