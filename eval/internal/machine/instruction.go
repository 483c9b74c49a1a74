package machine

import (
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// An instruction is a node, or a run of them, with everything looked up. Only the
// fields that its action and its sequel name are meaningful.
type instruction struct {
	epoch  uint64 // of the names when it was decoded; it is stale in any other
	action action
	sequel sequel
	op     number.Op
	count  int // of operands, or the slot of a local
	resume int // the node after which the sequel may go on

	constant value.Value
	cell     *names.Cell
	callee   *callee
	builtin  *value.Function
}

// An action is what an instruction does to the stack.
type action uint8

const (
	pushConstant    action = iota + 1
	pushLocal              // the one in slot count
	pushVariable           // the one in cell
	pushUnknown            // in place of count operands
	applyBinary            // op, on two operands
	applyOp                // op, on count operands
	applyWith              // op, on one operand and constant
	applyNextWith          // likewise, and stands for the next node too
	applyLocalWith         // op, on the local in slot count and constant; it stands for three nodes
	joinUnit               // by op
	divideByMeasure        // by op
	addParts
	takePercent
	takeOff
	keepOperand  // unary plus
	keepBranch   // the end of an if
	callFunction // callee, on count arguments
	callBuiltin  // builtin, on count arguments
	assignName
	convert
	runRange
	keepOutcome // the end of an "and" or an "or"
	awaitStep   // both ends of a range without "for" stay on the stack

	// See runListAction for these.
	makeList
	makeSequence
	takeIndex
	multiplyUnlessList
	indexVariable
	callUnlessList // the local in slot count has the name of the function
	aggregateList  // by op
)

// furtherNodes returns how many nodes after its own an action stands for.
func (a action) furtherNodes() int {
	switch a {
	case applyNextWith:
		return 1
	case applyLocalWith:
		return 2
	default:
		return 0
	}
}

// A sequel is what the machine does after an instruction, when its node is a child
// of one that decides which of its children are evaluated. By the time that parent
// is reached just one value is left for it: that of the last child evaluated.
type sequel uint8

const (
	goOn         sequel = iota
	skipRest            // go on after resume
	skipIfFalse         // the left side of "and"
	skipIfTrue          // the left side of "or"
	chooseBranch        // the condition of an if; its second branch is after resume
	refuseCall          // the first argument of an if with too few or too many
)
