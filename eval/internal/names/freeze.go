package names

import (
	"opcalc/eval/internal/fault"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxRangeNesting bounds how many ranges may stand one inside another in one text. Each
// keeps instructions for all that it contains.
const maxRangeNesting = 16

// Freeze returns a Table that has everything that s can reach. It fails if s could change
// any of that.
//
// A long sum and a root are reals whose recipe is their range. That is run again whenever
// more digits are needed, perhaps long after its variables and functions have changed. So
// every range runs among frozen names.
func (t *Table) Freeze(s Scope) (Table, error) {
	frozen := Table{units: t.units}
	complete := true // every name has a meaning
	scopes, functions := t.Reach(s)
	for _, s := range scopes {
		if err := s.checkFrozen(); err != nil {
			return Table{}, err
		}
		for i := s.Tree.First(s.Root); i <= s.Root; i++ {
			if list := t.IndexedAt(s.Tree, i); list != "" {
				frozen.Store(list, t.Load(list))
			}
		}
		for i := range s.Globals() {
			name := s.Tree.Text(i)
			if c := t.Cell(name); c != nil {
				frozen.Store(name, c.Variable)
			} else if b := FindBuiltin(name); b != nil && b.Name == Ans {
				frozen.Store(Ans, t.ans.Variable)
			} else if b == nil {
				complete = false
			}
		}
	}
	if !complete {
		// The hint for a misspelled name looks among all the others.
		return t.Clone(), nil
	}
	for _, name := range functions {
		frozen.setFunction(name, t.functions[name])
	}
	return frozen, nil
}

// checkFrozen refuses an assignment to a variable that is not local, and ranges that nest too deeply.
func (s Scope) checkFrozen() error {
	t := s.Tree
	for i := range s.Globals() {
		if parent := int(t.Nodes[i].Parent); i != s.Root && t.Nodes[parent].Op.Assigns() && t.Left(parent) == i {
			return fault.Syntax("a range cannot assign to '"+lexer.Excerpt(t.Text(i))+"', nor call a function that does",
				"it may be run again, for more digits")
		}
	}
	var firsts []int // of the ranges that enclose the node
	for i := s.Root; i >= t.First(s.Root); i-- {
		for len(firsts) > 0 && i < firsts[len(firsts)-1] {
			firsts = firsts[:len(firsts)-1]
		}
		if t.Nodes[i].Op == oppparse.For {
			firsts = append(firsts, t.First(i))
		}
		if len(firsts) > maxRangeNesting {
			return fault.Limit("ranges nest deeper", maxRangeNesting, "")
		}
	}
	return nil
}
