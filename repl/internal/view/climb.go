package view

import (
	"fmt"
	"strconv"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// bindingPowers derives the two powers of an operator from its declaration. An
// operator joins the operand before it if its left power is above the minimum in
// force, and its right power is the minimum for the operand after it. A side with
// no operand has 0.
func bindingPowers(o oppparse.Operator) (left, right int) {
	base := 10 * o.Level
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
	*Expression
	tree   draw.Tree
	levels []level
	next   int
	step   func(action string, why func() string)
}

func (c *climber) operator(token int) oppparse.Operator {
	return c.Parser.Language.Operator(oppparse.Terminal(c.Tokens[token]))
}

func (c *climber) call(minimum int, before ...int) {
	c.levels = append(c.levels, level{minimum, c.next, before})
	c.next++
}

func (c *climber) run() {
	c.tree, c.levels, c.next = nil, []level{{token: -1}}, 0
	for left := c.operand(); len(c.levels) > 0; {
		minimum := c.levels[len(c.levels)-1].minimum
		power, right := bindingPowers(c.operator(c.next))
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
			if c.next++; empty {
				label, c.next = label+"()", c.next+2
			}
			return c.tree.Add(label)
		}
		_, right := bindingPowers(c.operator(c.next))
		c.step("call "+strconv.Itoa(right), func() string { return c.symbol(c.next) + " needs an operand" })
		if c.call(right); token.Kind == lexer.Call {
			c.next++
		}
	}
}

// finish returns result from the innermost call, and gives the caller's new operand.
func (c *climber) finish(result int) int {
	top := &c.levels[len(c.levels)-1]
	top.before = append(top.before, result)
	if top.token >= 0 && c.Tokens[top.token].Kind == lexer.Call && c.Tokens[c.next].Kind == lexer.Comma {
		c.next++
		return c.operand()
	}
	c.levels = c.levels[:len(c.levels)-1]
	if top.token < 0 {
		return result
	}
	label := c.symbol(top.token)
	switch c.Tokens[top.token].Kind {
	case lexer.Open:
		c.next++
		return result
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
		row.Stack, row.StackOmitted = row.Stack[:0], max(len(c.levels)-draw.Window(len(c.Tokens)), 0)
		for _, l := range c.levels[row.StackOmitted:] {
			row.Stack = append(row.Stack, strconv.Itoa(l.minimum))
		}
		c.input(c.next, c.symbol, &row)
		row.Action, row.Why = action, why()
		wanted = yield(row)
	}
	c.run()
}

// Climb shows the same parse by precedence climbing: the binding powers, the calls
// with the minimum of each, and the tree that they build.
func (e *Expression) Climb() *lexer.Error {
	if _, err := e.parse(); err != nil {
		return err
	}
	c := climber{Expression: e}
	trace := draw.Trace{Steps: c.steps}
	if e.JSON != nil {
		e.JSON.Key("powers").Object(func() {
			e.eachPower(func(name string, left, right int) {
				e.JSON.Key(name).Object(func() {
					e.JSON.Key("left").Int(left)
					e.JSON.Key("right").Int(right)
				})
			})
		})
		e.JSON.Trace(e.Ctx, trace)
	} else {
		var rows [][]string
		e.eachPower(func(name string, left, right int) {
			rows = append(rows, []string{name, strconv.Itoa(left), strconv.Itoa(right)})
		})
		if len(rows) > 0 {
			e.Page.Table([]string{"operator", "left power", "right power"}, rows)
			e.Page.Line("")
		}
		e.Page.Prose("The stack holds the minimum power of each call in progress.")
		e.Page.Trace(e.Ctx, trace)
		e.Page.Line("")
	}
	e.tree(c.tree, false)
	return nil
}

func (e *Expression) eachPower(visit func(name string, left, right int)) {
	for _, op := range e.usedTerminals() {
		if left, right := bindingPowers(e.Parser.Language.Operator(op)); left+right > 0 {
			visit(e.name(op), left, right)
		}
	}
}
