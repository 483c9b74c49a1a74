package value

// A Function is a built-in that makes or takes values of other kinds than plain numbers.
// Functions of plain numbers are rows of the table in package number instead. One without
// Parameters is a constant. Evaluation, help, completion and the manual follow from it.
type Function struct {
	Name       string
	Parameters string // as help shows them
	Summary    string
	Example    string

	Least, Most int  // arguments; a negative Most stands for any number
	OwnCase     bool // the name is known only in the letter case given
	Internal    bool // only saved sessions call it, by SaveCall
	TakesLists  bool // it is given a list whole, and is otherwise called for each element
	ReadsClock  bool // its result may depend on Context.Now

	// Call is given arguments as variables would hold them. It may overwrite args.
	Call func(c *Context, args []Value) (Value, error)
}

// functions has room for all, since every size that it grew through would slow the start.
var functions = make([]Function, 0, 64)

// declare adds built-ins. A kind's file calls it from an init function.
func declare(more ...Function) { functions = append(functions, more...) }

// Functions returns the built-ins of all the kinds. The caller does not change the slice.
func Functions() []Function { return functions }
