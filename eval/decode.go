package eval

import (
	"cmp"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// An instruction is a node, or a run of them, with everything looked up. Only the
// fields that its action and its sequel name are meaningful.
type instruction struct {
	epoch  uint64 // of the Env when it was decoded; it is stale in any other
	action action
	sequel sequel
	op     number.Op
	count  int // of operands, or the slot of a local
	resume int // the node after which the sequel may go on

	constant operand
	cell     *cell
	function *function
}

// An action is what an instruction does to the stack.
type action uint8

const (
	pushConstant action = iota + 1
	pushLocal           // the one in slot count
	pushVariable        // the one in cell
	pushToday
	pushUnknown     // in place of count operands
	applyBinary     // op, on two operands
	applyOp         // op, on count operands
	applyWith       // op, on one operand and constant
	applyNextWith   // likewise, and stands for the next node too
	applyLocalWith  // op, on the local in slot count and constant; it stands for three nodes
	joinUnit        // by op
	divideByMeasure // by op
	addParts
	takePercent
	takeOff
	keepOperand // unary plus
	keepBranch  // the end of an if
	callFunction
	assignName
	convert
	runOverride
)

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

// decode fills in the instruction for node i. If the node is at fault it returns the
// error, and the instruction stays stale.
func (e *Env) decode(r *routine, i int, in *instruction) error {
	err := e.poll(1)
	if err != nil {
		return err
	}
	t := r.tree
	nodes := t.Nodes[:r.root+1] // a parent beyond these is no part of the routine
	node := &nodes[i]
	switch token := t.Tokens[node.Token]; {
	case r.overrides != nil && r.overrides[i].compute != nil:
		in.action = runOverride
		i = r.overrides[i].root
	case isPlainNumber(token):
		in.action, in.constant.kind = pushConstant, nil
		in.constant.value, err = e.Numbers.Parse(e.ctx, token.Numeral(t.Source))
		// A number on the right of an operator need not pass through the stack.
		if i+1 < len(nodes) && isBinary(nodes[i+1].Op) && e.watch == nil {
			i++
			in.action, in.op = applyNextWith, meanings[nodes[i].Op].op
		}
	case node.Op == oppparse.Operand:
		err = e.decodeOperand(r, i, in)
		if err == nil && in.action == pushLocal && e.decodeLocalWith(r, i, in) {
			i += 2
		}
	case node.Op == oppparse.Call:
		err = e.decodeCall(t.Text(i), t.ChildCount(i), in)
	default:
		err = e.decodeOperator(r, i, in)
	}
	if err != nil {
		return err
	}
	in.sequel = goOn
	if parent := int(nodes[i].Parent); parent > i+1 && parent < len(nodes) && !isBinary(nodes[parent].Op) {
		e.decodeSequel(t, i, parent, in)
	}
	// An unknown is an error outside Steps, so it must not be remembered.
	if in.action != pushUnknown {
		in.epoch = e.epoch
	}
	return nil
}

// decodeLocalWith makes one instruction of the local at node i and the two nodes after it, if
// they are like "n - 1", and reports whether it did. Recursions consist mostly of such steps.
func (e *Env) decodeLocalWith(r *routine, i int, in *instruction) bool {
	t := r.tree
	if i+2 > r.root || !isPlainNumber(t.Token(i+1)) || !isBinary(t.Nodes[i+2].Op) {
		return false
	}
	value, err := e.Numbers.Parse(e.ctx, t.Token(i+1).Numeral(t.Source))
	if err != nil || e.watch != nil || r.overrides != nil {
		return false
	}
	in.action, in.op, in.constant = applyLocalWith, meanings[t.Nodes[i+2].Op].op, plain(value)
	return true
}

func isPlainNumber(token lexer.Token) bool {
	return token.Kind == lexer.Number && !token.IsTime() && !token.IsDate()
}

// isBinary reports whether op does nothing but apply an operation to its two sides.
func isBinary(op oppparse.Op) bool {
	return int(op) < len(meanings) && meanings[op].action == applyBinary
}

// decodeSequel is called for a child that is not the last of its parent.
func (e *Env) decodeSequel(t *oppparse.Tree, child, parent int, in *instruction) {
	in.resume = parent - 1
	switch op := t.Nodes[parent].Op; {
	case op == oppparse.To:
		in.sequel = skipRest
	case op == oppparse.And:
		in.sequel = skipIfFalse
	case op == oppparse.Or:
		in.sequel = skipIfTrue
	case op != oppparse.Call || !e.isIf(t.Text(parent)):
		// The parent takes all its children.
	case t.ChildCount(parent) != ifArguments:
		in.sequel = refuseCall
	case t.First(child) == t.First(parent):
		in.sequel = chooseBranch
		in.resume = t.Before(parent - 1)
	default:
		in.sequel = skipRest
	}
}

// decodeOperand decodes a name, a time or a date.
func (e *Env) decodeOperand(r *routine, i int, in *instruction) error {
	t := r.tree
	if token := t.Token(i); token.Kind == lexer.Number {
		var err error
		in.action = pushConstant
		in.constant, err = e.readTime(token, t.Source)
		return err
	}
	if parent := int(t.Nodes[i].Parent); parent > i+1 && t.Nodes[parent].Op == oppparse.Assign {
		// The target of "=" is not read, but it holds a place as that of "+=" does.
		in.action, in.constant = pushConstant, operand{}
		return nil
	}
	return e.decodeName(r, i, in)
}

// decodeName gives a name the first meaning that it has: a local, a variable, or a
// built-in constant, and only then a unit or a date.
func (e *Env) decodeName(r *routine, i int, in *instruction) error {
	name := r.tree.Text(i)
	if slot := r.slot(name); slot >= 0 {
		in.action, in.count = pushLocal, slot
		return nil
	}
	if c := e.cell(name); c != nil {
		in.action, in.cell = pushVariable, c
		return nil
	}
	switch b := builtinNamed(name); {
	case b == nil || b.Parameters != "":
		if found, err := e.decodeUnit(r, i, in); found {
			return err
		}
		if found, err := e.decodeDate(name, in); found {
			return err
		}
		fault := e.variableError(name, unset)
		if b == nil && fault.Hint == "" {
			fault.Hint = e.misplacedUnitHint(r, i)
		}
		fault.Hint = cmp.Or(e.solveHint(r.tree, i), afterNumberHint(r.tree, i), rateHint(r.tree, i), fault.Hint)
		return e.decodeMissing(0, fault, in)
	case b.Name == Ans:
		in.action, in.cell = pushVariable, &e.ans
	default:
		torn := lexer.TornExponent(r.tree.Source, r.tree.Tokens, int(r.tree.Nodes[i].Token))
		if torn != nil {
			return torn
		}
		in.action, in.op, in.count = applyOp, b.op, 0
	}
	return nil
}

// decodeMissing returns err, the error for a name without meaning, unless the
// evaluation is for show. Then the name, with its count arguments, is an unknown.
func (e *Env) decodeMissing(count int, err *lexer.Error, in *instruction) error {
	if e.watch == nil {
		return err
	}
	in.action, in.count = pushUnknown, count
	return nil
}

func (e *Env) decodeCall(name string, count int, in *instruction) error {
	f, b, fault := e.resolve(name, count)
	in.count = count
	switch {
	case f == nil && b == nil:
		return e.decodeMissing(count, fault, in)
	case fault != nil:
		return fault
	case f != nil:
		in.action, in.function = callFunction, f
	case b.Name == ifName:
		in.action = keepBranch
	default:
		in.action, in.op = applyOp, b.op
	}
	return nil
}
