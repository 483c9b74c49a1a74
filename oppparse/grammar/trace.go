package grammar

// An Action is what a parser does in one Step.
type Action string

// A trace ends with its only Accept or Fail.
const (
	Shift     Action = "shift"
	Reduce    Action = "reduce"
	Expand    Action = "expand"
	Match     Action = "match"
	Backtrack Action = "backtrack"
	Accept    Action = "accept"
	Fail      Action = "error"
)

// A Stack is the top of a parser's stack. Steps share what lies below, so a trace
// takes room in proportion to its length.
type Stack struct {
	Label string // a symbol's name or a state's number
	Depth int    // 1 at the bottom
	Below *Stack
}

// A Step is a parser's state just before an action.
type Step struct {
	Stack    *Stack
	Next     int    // index of the lookahead among the tokens
	Relation string // the cell of an operator-precedence table
	Action   Action
	Rule     *Rule // of a Reduce or an Expand
	Handle   int   // how many labels at the top of Stack are to be reduced
	Why      string
}

// A Node is a node of a parse tree. A nonterminal without children derives the
// empty string, unless it is Unexpanded.
type Node struct {
	Symbol   Symbol
	Children []int // indexes in the tree
	// Unexpanded marks a nonterminal that is a leaf, as in the tree of a sentential form.
	Unexpanded bool
}

// A Trace is the run of a parser on a sentence. No parser guesses: at a cell that
// holds a conflict it stops.
type Trace struct {
	Steps []Step
	Tree  []Node // if accepted; each node comes after its children
	Fault *Error // if not
}
