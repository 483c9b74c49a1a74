package machine

import (
	"strings"

	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// decode fills in the instruction for node i. If the node is at fault it returns the
// error, and the instruction stays stale.
func (m *Machine) decode(r *routine, i int, in *instruction) error {
	var err error
	t := r.tree
	node := &t.Nodes[i]
	switch token := &t.Tokens[node.Token]; {
	case r.ranges != nil && m.siteAt(r, i) != nil:
		in.action = runRange
		i = m.siteAt(r, i).root
	case IsNumeral(token):
		err = m.decodeNumeral(token, t.Source, in)
		// A number on the right of an operator need not pass through the stack.
		if i < r.root && isBinary(t.Nodes[i+1].Op) && m.watch == nil && !mayIndex(t, i+1) {
			i++
			in.action, in.op = applyNextWith, meanings[t.Nodes[i].Op].op
		}
	case node.Op == oppparse.Operand:
		err = m.decodeOperand(r, i, in)
		if err == nil && in.action == pushLocal && m.decodeLocalWith(r, i, in) {
			i += 2
		}
	case node.Op == oppparse.Call:
		err = m.decodeCall(t.Text(i), t.ChildCount(i), in)
		if err != nil || in.op == number.Count || token.MayIndex() {
			err = m.decodeListCall(r, i, in, err)
		}
	default:
		err = m.decodeOperator(r, i, in)
	}
	if err != nil {
		return err
	}
	in.sequel = goOn
	// A parent beyond the root is no part of the routine.
	if parent := int(t.Nodes[i].Parent); parent > i+1 && parent <= r.root && !isBinary(t.Nodes[parent].Op) {
		m.decodeSequel(t, i, parent, in)
	}
	// An unknown is an error outside Steps, so it must not be remembered.
	if in.action != pushUnknown {
		in.epoch = m.Names.Epoch()
	}
	return m.Values.Poll(1)
}

// decodeNumeral makes in push the number or the amount that a token of source is.
func (m *Machine) decodeNumeral(token *lexer.Token, source string, in *instruction) error {
	n, err := m.Values.Numbers.Parse(m.Values.Ctx, token.Numeral(source))
	in.action = pushConstant
	in.constant.SetPlain(n)
	if token.Op != 0 {
		in.constant = value.Join(n, m.Values.AmountKind(*token))
	}
	return err
}

// decodeLocalWith makes one instruction of the local at node i and the two nodes after it, if
// they are like "n - 1", and reports whether it did. Recursions consist mostly of such steps.
func (m *Machine) decodeLocalWith(r *routine, i int, in *instruction) bool {
	t := r.tree
	if i+2 > r.root || !IsPlainNumber(t.Token(i+1)) || !isBinary(t.Nodes[i+2].Op) || mayIndex(t, i+2) {
		return false
	}
	n, err := m.Values.Numbers.Parse(m.Values.Ctx, t.Token(i+1).Numeral(t.Source))
	if err != nil || m.watch != nil || r.ranges != nil {
		return false
	}
	in.action, in.op, in.constant = applyLocalWith, meanings[t.Nodes[i+2].Op].op, value.Plain(n)
	return true
}

// IsPlainNumber reports whether a token is a number, and not the literal of some other kind.
func IsPlainNumber(token lexer.Token) bool {
	return token.Op == 0 && IsNumeral(&token) // its Op is its currency sign
}

// IsNumeral is IsPlainNumber, but true of a number with a currency sign too.
func IsNumeral(token *lexer.Token) bool {
	return token.Kind == lexer.Number && !token.IsTime() && !token.IsDate() && !token.IsText() && !token.IsInstant()
}

// isBinary reports whether op does nothing but apply an operation to its two sides.
func isBinary(op oppparse.Op) bool {
	return int(op) < len(meanings) && meanings[op].action == applyBinary
}

// decodeSequel is called for a child that is not the last of its parent.
func (m *Machine) decodeSequel(t *oppparse.Tree, child, parent int, in *instruction) {
	in.resume = parent - 1
	switch op := t.Nodes[parent].Op; {
	case op == oppparse.To:
		in.sequel = skipRest
	case op == oppparse.And:
		in.sequel = skipIfFalse
	case op == oppparse.Or:
		in.sequel = skipIfTrue
	case op != oppparse.Call || !m.Names.IsIf(t.Text(parent)):
		// The parent takes all its children.
	case t.ChildCount(parent) != names.IfArguments:
		in.sequel = refuseCall
	case t.First(child) == t.First(parent):
		in.sequel = chooseBranch
		in.resume = t.Before(parent - 1)
	default:
		in.sequel = skipRest
	}
}

// decodeOperand decodes a name, a time or a date.
func (m *Machine) decodeOperand(r *routine, i int, in *instruction) error {
	t := r.tree
	token := &t.Tokens[t.Nodes[i].Token]
	if token.IsInstant() {
		decodeInstant(token.Numeral(t.Source), in)
		return nil
	}
	if token.Kind == lexer.Number {
		var err error
		in.action = pushConstant
		in.constant, err = m.readLiteral(*token, t.Source)
		return err
	}
	if parent := int(t.Nodes[i].Parent); parent > i+1 && t.Nodes[parent].Op == oppparse.Assign {
		// The target of "=" is not read, but it holds a place as that of "+=" does.
		in.action, in.constant = pushConstant, value.Value{}
		return nil
	}
	return m.decodeName(r, i, in)
}

// decodeMissing returns err, the error for a name without meaning, unless the
// evaluation is for show. Then the name, with its count arguments, is an unknown.
func (m *Machine) decodeMissing(count int, err *lexer.Error, in *instruction) error {
	if m.watch == nil {
		return err
	}
	in.action, in.count = pushUnknown, count
	return nil
}

// readLiteral returns the value of a number token that is no numeral.
func (m *Machine) readLiteral(token lexer.Token, source string) (value.Value, error) {
	numeral := token.Numeral(source)
	if token.IsText() {
		return value.ParseText(numeral), nil
	}
	if token.IsDate() {
		return value.ParseDate(strings.TrimPrefix(numeral, "@"))
	}
	return m.Values.ParseClock(numeral)
}

// decodeName gives a name the first meaning that it has: a local, a variable, or a
// built-in constant, and only then a unit.
func (m *Machine) decodeName(r *routine, i int, in *instruction) error {
	name := r.tree.Text(i)
	if len(m.stack) > 0 && !m.top().IsPlain() && (r.slot(name) >= 0 || m.Names.HasVariable(name)) {
		m.checkHiddenUnit(r, i)
	}
	if slot := r.slot(name); slot >= 0 {
		in.action, in.count = pushLocal, slot
		return nil
	}
	if c := m.Names.Cell(name); c != nil {
		in.action, in.cell = pushVariable, c
		return nil
	}
	switch b := names.FindBuiltin(name); {
	case b == nil || !b.IsConstant() || m.Names.Units().IsDeclared(name) && m.inUnitPlace(r, i):
		return m.decodeOtherName(r, i, in)
	case b.Name == names.Ans:
		in.action, in.cell = pushVariable, m.Names.AnsCell()
	default:
		torn := lexer.TornExponent(r.tree.Source, r.tree.Tokens, int(r.tree.Nodes[i].Token))
		if torn != nil {
			return torn
		}
		in.callBuiltin(b, 0)
	}
	return nil
}

// decodeOtherName decodes a name that is no variable or constant: a unit, a date in a saved
// session, or else a mistake.
func (m *Machine) decodeOtherName(r *routine, i int, in *instruction) error {
	if m.decodeHourWord(r, i, in) {
		return nil
	}
	if found, err := m.decodeUnit(r, i, in); found {
		return err
	}
	if date, isDate, err := value.SavedDate(r.tree.Text(i)); isDate {
		in.action, in.constant = pushConstant, date
		return err
	}
	return m.decodeMissing(0, m.unknownName(r, i), in)
}

func (m *Machine) decodeCall(name string, count int, in *instruction) error {
	f, b, failure := m.Names.Resolve(name, count)
	switch {
	case f == nil && b == nil:
		return m.decodeMissing(count, failure, in)
	case failure != nil:
		return failure
	case f != nil:
		in.action, in.callee, in.count = callFunction, m.calleeOf(f), count
	case b.Name == names.If:
		in.action = keepBranch
	default:
		in.callBuiltin(b, count)
	}
	return nil
}

// callBuiltin makes in a call of b on count arguments.
func (in *instruction) callBuiltin(b *names.Builtin, count int) {
	in.action, in.op, in.builtin, in.count = applyOp, b.Op, b.Function, count
	if b.Function != nil {
		in.action = callBuiltin
	}
}
