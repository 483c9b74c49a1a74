package view

import (
	"context"
	"fmt"
	"strconv"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// basePowers gives each level of a language the number from which its binding powers are made.
// These go up in tens. The levels of ranges, conversions, units and indexes take even numbers in between,
// so that the powers of ordinary arithmetic, which scripts may rely on, do not depend on them.
func basePowers(language *oppparse.Language) map[int]int {
	const step, smallStep = 10, 2
	between := map[int]bool{}
	for _, op := range []oppparse.Op{
		oppparse.For, oppparse.To, oppparse.StepBy, oppparse.Through, oppparse.Mixed, oppparse.Measure, oppparse.Index,
	} {
		between[language.Operator(op).Level] = true
	}
	bases, base := map[int]int{}, 0
	for _, op := range language.Operators() {
		level := language.Operator(op).Level
		switch {
		case bases[level] != 0:
		case between[level]:
			base += smallStep
		default:
			base += step - base%step
		}
		bases[level] = base
	}
	return bases
}

// bindingPowers derives the two powers of an operator from its declaration. An
// operator joins the operand before it if its left power is above the minimum in
// force, and its right power is the minimum for the operand after it. A side with
// no operand has 0.
func bindingPowers(o oppparse.Operator, bases map[int]int) (left, right int) {
	base := bases[o.Level]
	switch o.Fixity {
	case 0:
		return 0, 0
	case oppparse.InfixRight:
		return base + 1, base
	case oppparse.Prefix:
		return 0, base
	case oppparse.Postfix:
		return base, 0
	}
	return base, base + 1
}

// A level is one call of the climbing procedure, which parses an operand and then
// every operator that binds tighter than its minimum.
type level struct {
	minimum int
	token   int   // the operator, "(" or function that made the call; -1 for the first
	before  []int // nodes that will be the siblings of its result
}

// A climber parses well-formed tokens by precedence climbing, with its calls on a
// stack of its own.
type climber struct {
	sheet
	tree   draw.Tree
	bases  map[int]int // see basePowers
	levels []level
	next   int
	step   func(action string, why func() string)
}

// nextPowers returns the binding powers of the next token.
func (c *climber) nextPowers() (left, right int) {
	return bindingPowers(c.Parser.Language.Operator(oppparse.Terminal(c.Tokens[c.next])), c.bases)
}

func (c *climber) call(minimum int, before ...int) {
	c.levels = append(c.levels, level{minimum, c.next, before})
	c.next++
}

// run parses by precedence climbing. Its calls are kept in c.levels, so that nothing recurses
// on the depth of the input.
func (c *climber) run() {
	c.tree, c.levels, c.next = nil, []level{{token: -1}}, 0
	for left := c.operand(); len(c.levels) > 0; {
		minimum := c.levels[len(c.levels)-1].minimum
		power, right := c.nextPowers()
		compared := func(sign string) func() string {
			return func() string { return fmt.Sprintf("%s has %d, %s %d", c.symbol(c.next), power, sign, minimum) }
		}
		switch {
		case power <= minimum && power > 0:
			c.step("return", compared("not above"))
			left = c.finish(left)
		case power == 0:
			c.step("return", func() string { return c.symbol(c.next) + " is no operator" })
			left = c.finish(left)
		case right == 0:
			c.step("apply", compared("above"))
			left = c.tree.Add(c.symbol(c.next), left)
			c.next++
		default:
			c.step("call "+strconv.Itoa(right), compared("above"))
			c.call(right, left)
			left = c.operand()
		}
	}
}

// operand makes a call for each prefix operator and bracket, up to a number or name.
func (c *climber) operand() int {
	for {
		token := c.Tokens[c.next]
		empty := token.Kind == lexer.Call && c.Tokens[c.next+2].Kind == lexer.Close
		if token.Kind == lexer.Number || token.Kind == lexer.Name || empty {
			c.step("operand", func() string { return "an operand comes first" })
			label := c.symbol(c.next)
			c.next++
			if empty {
				label, c.next = label+"()", c.next+2
			}
			return c.tree.Add(label)
		}
		if token.IsListBracket() && c.Tokens[c.next+1].Kind == lexer.Close {
			c.step("operand", func() string { return "an operand comes first" })
			c.next += 2
			return c.tree.Add(listLabel)
		}
		_, right := c.nextPowers()
		c.step("call "+strconv.Itoa(right), func() string { return c.symbol(c.next) + " needs an operand" })
		c.call(right)
		if token.Kind == lexer.Call {
			c.next++
		}
	}
}

// finish returns result from the innermost call, and gives the caller's new operand.
func (c *climber) finish(result int) int {
	top := &c.levels[len(c.levels)-1]
	top.before = append(top.before, result)
	hasItems := top.token >= 0 && (c.Tokens[top.token].Kind == lexer.Call || c.Tokens[top.token].IsListBracket())
	if hasItems && c.Tokens[c.next].Kind == lexer.Comma {
		c.next++
		if c.Tokens[c.next].Kind != lexer.Close {
			return c.operand()
		}
	}
	c.levels = c.levels[:len(c.levels)-1]
	if top.token < 0 {
		return result
	}
	label := c.symbol(top.token)
	switch c.Tokens[top.token].Kind {
	case lexer.Open:
		c.next++
		if !hasItems {
			return result
		}
		label = listLabel
	case lexer.Call:
		c.next++
		label += "()"
	}
	return c.tree.Add(label, top.before...)
}

func (c *climber) steps(yield func(draw.Step) bool) {
	var row draw.Step
	wanted := true
	c.step = func(action string, why func() string) {
		if !wanted {
			return
		}
		row.Stack = row.Stack[:0]
		row.StackOmitted = max(len(c.levels)-draw.Window(len(c.Tokens)), 0)
		for _, l := range c.levels[row.StackOmitted:] {
			row.Stack = append(row.Stack, strconv.Itoa(l.minimum))
		}
		c.input(c.next, c.symbol, &row)
		row.Action, row.Why = action, why()
		wanted = yield(row)
	}
	c.run()
}

// finalTree runs the parse by itself, since an export may read the steps only later.
func (c *climber) finalTree() draw.Tree {
	c.step = func(string, func() string) {}
	c.run()
	return c.tree
}

// Climb shows the same parse by precedence climbing: the binding powers, the calls
// with the minimum of each, and the tree that they build.
func (e *Expression) Climb(context.Context) (draw.View, *lexer.Error) {
	if _, fault := e.parse(); fault != nil {
		return nil, fault
	}
	return e.view(listClimb, recordClimb), nil
}

func listClimb(ctx context.Context, s sheet) {
	var rows [][]string
	s.eachPower(func(name string, left, right int) {
		rows = append(rows, []string{name, strconv.Itoa(left), strconv.Itoa(right)})
	})
	if len(rows) > 0 {
		s.page.Table([]string{"operator", "left power", "right power"}, rows)
		s.page.Line("")
	}
	c := climber{sheet: s, bases: basePowers(s.Parser.Language)}
	s.page.Prose("The stack holds the minimum power of each call in progress.")
	s.page.Trace(ctx, draw.Trace{Steps: c.steps})
	s.page.Line("")
	s.page.Tree(ctx, c.finalTree())
}

func recordClimb(ctx context.Context, s sheet, j *draw.JSON) {
	j.Key("powers").Object(func() {
		s.eachPower(func(name string, left, right int) {
			j.Key(name).Object(func() {
				j.Key("left").Int(left)
				j.Key("right").Int(right)
			})
		})
	})
	c := climber{sheet: s, bases: basePowers(s.Parser.Language)}
	j.Trace(ctx, draw.Trace{Steps: c.steps})
	j.Key("tree").Tree(ctx, c.finalTree())
}

func (s sheet) eachPower(visit func(name string, left, right int)) {
	bases := basePowers(s.Parser.Language)
	for _, op := range s.usedTerminals() {
		left, right := bindingPowers(s.Parser.Language.Operator(op), bases)
		if left+right > 0 {
			visit(s.name(op), left, right)
		}
	}
}
