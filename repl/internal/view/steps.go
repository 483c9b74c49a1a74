package view

import (
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// A shown is a value as text.
type shown struct {
	text  string
	exact bool
}

func (e *Expression) show(s eval.Step, tree *oppparse.Tree) (shown, *lexer.Error) {
	assumed := e.Env.Numbers.Assumed
	text, exact, err := e.Env.Numbers.Append(e.Ctx, nil, s.Value)
	e.Env.Numbers.Assumed = assumed
	if err != nil {
		return shown{}, eval.Locate(err, tree.Token(s.Node).Span)
	}
	return shown{string(text), exact && !assumed}, nil
}

// value writes a value after what it is the value of.
func (e *Expression) value(v shown, of string) {
	if e.JSON != nil {
		e.JSON.Key("value").String(v.text)
		e.JSON.Key("exact").Bool(v.exact)
		return
	}
	e.text("", strings.TrimSpace(of+" "+e.Page.Equals(v.exact)+" "+v.text))
}

// Steps shows the evaluation, an operation a line. A result that depends on an
// unknown name gets a name of its own, as in three-address code.
func (e *Expression) Steps() *lexer.Error {
	tree, err := e.parse()
	if err != nil {
		return err
	}
	if tree.Defines(tree.Root()) {
		return &lexer.Error{Span: tree.Token(tree.Root()).Span, Kind: lexer.SyntaxError,
			Message: "a definition is not evaluated", Hint: "give :steps its right side, or a call"}
	}
	s := stepper{Expression: e, tree: tree, operands: make([]string, len(tree.Nodes))}
	run := func() { err = e.Env.Steps(e.Ctx, tree, s.step) }
	if e.JSON != nil {
		e.JSON.Key("steps").Array(run)
	} else {
		run()
	}
	if s.err != nil {
		return s.err
	}
	return err
}

type stepper struct {
	*Expression
	tree     *oppparse.Tree
	operands []string // how each node appears in its parent's line; "" if it was skipped
	unknowns int
	taken    map[string]bool
	err      *lexer.Error
}

func (s *stepper) step(step eval.Step) {
	i, node := step.Node, s.tree.Nodes[step.Node]
	operation := s.symbol(int(node.Token))
	parent := int(node.Parent)
	target := parent > i+1 && s.tree.Nodes[parent].Op.Assigns()
	if node.Op != oppparse.Operand {
		operation = s.operation(i)
	} else if parent >= 0 && (!step.Known || s.tree.Token(i).Kind == lexer.Number || target && s.tree.Nodes[parent].Op == oppparse.Assign) {
		s.operands[i] = operation
		return
	}
	if s.err != nil {
		return
	}
	if !step.Known {
		s.operands[i] = s.newName()
		s.line(operation, func() { s.JSON.Key("name").String(s.operands[i]) }, func() { s.text("", s.operands[i]+" = "+operation) })
		return
	}
	var value shown
	if value, s.err = s.show(step, s.tree); s.err != nil {
		return
	}
	if node.Op == oppparse.Assign {
		operation = s.operands[s.tree.Before(i-1)]
	}
	write := func() { s.value(value, operation) }
	if literal := node.Op == oppparse.Neg && s.tree.Token(i-1).Kind == lexer.Number; !literal || parent < 0 {
		s.line(operation, write, write)
	}
	if s.operands[i] = s.operand(step, value); target {
		s.operands[i] = operation
	}
}

// newName returns a name that the expression does not use.
func (s *stepper) newName() string {
	if s.taken == nil {
		s.taken = map[string]bool{}
		for _, token := range s.Tokens {
			s.taken[token.In(s.Source)] = true
		}
	}
	for {
		s.unknowns++
		if name := "t" + strconv.Itoa(s.unknowns); !s.taken[name] {
			return name
		}
	}
}

func (s *stepper) line(operation string, json, text func()) {
	if s.JSON == nil {
		text()
		return
	}
	s.JSON.Object(func() {
		s.JSON.Key("operation").String(operation)
		json()
	})
}

// operand returns a value as later lines show it.
func (s *stepper) operand(step eval.Step, value shown) string {
	suffix := ""
	if step.Percentage {
		if v, err := s.Env.Numbers.Apply(s.Ctx, number.Mul, []number.Value{step.Value, number.Int(100)}); err == nil {
			step.Value, suffix = v, "%"
			value, s.err = s.show(step, s.tree)
		}
	}
	// A rounded operand would make the next line a false equation.
	if _, _, real := step.Value.Recipe(); !value.exact && !real {
		format := s.Env.Numbers.Format
		s.Env.Numbers.Format = number.Exact
		value, s.err = s.show(step, s.tree)
		s.Env.Numbers.Format = format
	} else if !value.exact {
		value.text = s.Page.Equals(false) + value.text
	}
	text := lexer.Excerpt(value.text)
	parent := s.tree.Nodes[step.Node].Parent
	argument := parent >= 0 && s.tree.Nodes[parent].Op == oppparse.Call
	if (!argument || suffix != "") && (strings.HasPrefix(text, "-") || strings.Contains(text, "/") || !value.exact) {
		text = "(" + text + ")"
	}
	return text + suffix
}

func (s *stepper) operation(i int) string {
	var b strings.Builder
	form := s.printer(s.tree).form(i)
	if open := s.spell(form.open); open != form.open && form.close == "" {
		form.open = open + " "
	} else if close := s.spell(form.close); close != form.close {
		form.close = " " + close
	}
	b.WriteString(form.open)
	for k, child := range s.tree.Children(i) {
		if k > 0 {
			b.WriteString(form.between)
		}
		if s.operands[child] == "" {
			s.operands[child] = s.Page.Ellipsis()
		}
		b.WriteString(s.operands[child])
	}
	return draw.Clean(b.String() + form.close)
}
