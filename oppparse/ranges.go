package oppparse

import "opcalc/lexer"

// A Range names the nodes of "Body for Name = From..To step Step". In "Body for Name = From",
// which has no "..", To is -1. In "Body for Name", which only a call may hold, so is From.
type Range struct {
	Body, Name, From, To int
	Step                 int // -1 if there is none
}

// Range returns the parts of node i, which is a For.
func (t *Tree) Range(i int) Range {
	binding := t.Right(i)
	if t.Nodes[binding].Op == Operand {
		return Range{Body: t.Left(i), Name: binding, From: -1, To: -1, Step: -1}
	}
	r := Range{Body: t.Left(i), Name: t.Left(binding), To: -1, Step: -1}
	ends := t.Right(binding)
	if t.Nodes[ends].Op == StepBy {
		r.Step = t.Right(ends)
		ends = t.Left(ends)
	}
	r.From = ends
	if t.Nodes[ends].Op == Through {
		r.From, r.To = t.Left(ends), t.Right(ends)
	}
	return r
}

// inRange reports whether op is "for", "step" or "..".
func (op Op) inRange() bool { return op == For || op == StepBy || op == Through }

// parentOp returns the operator above node i, or End at the root.
func (t *Tree) parentOp(i int) Op {
	if t.Nodes[i].Parent < 0 {
		return End
	}
	return t.Nodes[t.Nodes[i].Parent].Op
}

// binds reports whether node i is the "=" that names the variable of a For.
func (t *Tree) binds(i int) bool {
	return t.Nodes[i].Op == Assign && t.parentOp(i) == For && int(t.Nodes[i].Parent) == i+1
}

const rangeExample = "for example sum(k^2 for k = 1..10), or x^2 for x = 0..1 step 0.25"

// checkRanges makes sure that "for", "=", ".." and "step" stand together as a Range. The
// table gives them their levels, but it would let each stand wherever an operator can.
func (b *builder) checkRanges() *lexer.Error {
	for i := b.Root(); i >= 0; i-- {
		parent := int(b.Nodes[i].Parent)
		switch op := b.Nodes[i].Op; {
		case op == For:
			if fault := b.checkFor(i); fault != nil {
				return fault
			}
		case op != Through && op != StepBy, parent >= 0 && b.binds(parent):
		case op == Through && b.parentOp(i) == StepBy && b.Left(parent) == i:
		case (b.parentOp(i) == List || b.parentOp(i) == Call) && (op == Through || b.Nodes[b.Left(i)].Op == Through):
		default:
			message := b.quote(int(b.Nodes[i].Token)) + " belongs in a range, after 'for'"
			return syntaxError(b.Token(i), message, rangeExample+"; for a list, write [1..10]")
		}
	}
	return nil
}

func (b *builder) checkFor(i int) *lexer.Error {
	binding := b.Right(i)
	onlyNames := b.Nodes[binding].Op == Operand && b.Token(binding).Kind == lexer.Name && b.parentOp(i) == Call
	if !onlyNames && (b.Nodes[binding].Op != Assign || b.Defines(binding)) {
		return syntaxError(b.Token(binding), "'for' must be followed by NAME = FIRST..LAST", rangeExample)
	}
	ends := binding
	if !onlyNames {
		ends = b.Right(binding)
	}
	switch parent := b.parentOp(i); {
	case b.Nodes[ends].Op == StepBy && b.Nodes[b.Left(ends)].Op != Through:
		return syntaxError(b.Token(b.Left(ends)), "a range has two ends, as in FIRST..LAST", rangeExample)
	case b.Nodes[b.Left(i)].Op.Assigns():
		return syntaxError(b.Token(b.Left(i)), "what stands before 'for' cannot be an assignment",
			"to compare, write ==; to keep a result, write for example total = sum(k for k = 1..10)")
	case parent != End && parent != List && (parent != Call || int(b.Nodes[i].Parent) != i+1):
		return syntaxError(b.Token(i), "a range has many values, so it cannot be an operand",
			"let it stand alone for a table, in square brackets for a list, or alone in sum, max, solve or the like")
	}
	return nil
}
