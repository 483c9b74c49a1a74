package view

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// show returns the value of a step as text, without disturbing the evaluation.
func (e *Expression) show(ctx context.Context, step eval.Step, tree *oppparse.Tree) (eval.Shown, *lexer.Error) {
	result := step.Result()
	shown, err := e.Env.Show(ctx, nil, result)
	if err != nil {
		return shown, eval.Locate(err, tree.Token(step.Node).Span)
	}
	for _, w := range result.Warnings() {
		if !slices.ContainsFunc(e.Warnings, func(old lexer.Warning) bool { return old.Topic == w.Topic }) {
			w.Span = cmp.Or(w.Span, tree.Token(step.Node).Span)
			e.Warnings = append(e.Warnings, w)
		}
	}
	return shown, nil
}

// writeValue writes a value after what it is the value of.
func (s sheet) writeValue(of string, value eval.Shown) {
	lead := strings.TrimSpace(of+" "+s.page.Equals(value.Exact)) + " "
	for row := range strings.SplitSeq(string(value.Text), "\n") {
		s.writeLine(lead + row)
		lead = strings.Repeat(" ", draw.Width(lead)) // a picture has more rows
	}
}

// An evaluated is a node of the tree that the evaluator has been through.
type evaluated struct {
	sharesInList bool // it is a list of percentages, which its value does not show

	node    int
	plain   bool // it stands for itself in its parent's line, and has no line of its own
	unit    bool // it is a unit that has yet to meet its number
	literal bool // it is a number and its unit, which need no line unless they are all there is
	known   bool // it depends on no unknown name, and so has the fields below

	value      eval.Shown
	operand    eval.Shown // the value as later lines use it
	percentage bool       // operand counts hundredths
	real       bool       // the value is kept as a recipe, though it may be proved exact
}

// Steps shows the evaluation, an operation a line, up to the fault if there is one. A
// result that depends on an unknown name gets a name of its own, as in three-address code.
func (e *Expression) Steps(ctx context.Context) (draw.View, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	if tree.Defines(tree.Root()) {
		return nil, &lexer.Error{Span: tree.Token(tree.Root()).Span, Kind: lexer.SyntaxError,
			Message: "a definition is not evaluated", Hint: "give :steps its right side, or a call"}
	}
	nodes, fault := e.evaluate(ctx, tree)
	text := func(_ context.Context, s sheet) {
		s.eachOperation(tree, nodes, func(operation, name string, value eval.Shown) {
			if name != "" {
				s.writeLine(name + " = " + operation)
			} else {
				s.writeValue(operation, value)
			}
		})
	}
	json := func(_ context.Context, s sheet, j *draw.JSON) {
		j.Key("steps").Array(func() {
			s.eachOperation(tree, withRealsMarked(nodes), func(operation, name string, value eval.Shown) {
				j.Object(func() { recordOperation(j, operation, name, value) })
			})
		})
	}
	return e.view(text, json), fault
}

// withRealsMarked returns nodes in which every real operand is marked as rounded. Programs
// read the text of an operation in JSON, so it must not depend on what can be proved.
func withRealsMarked(nodes []evaluated) []evaluated {
	nodes = slices.Clone(nodes)
	for i, n := range nodes {
		nodes[i].operand.Exact = n.operand.Exact && !n.real
	}
	return nodes
}

func recordOperation(j *draw.JSON, operation, name string, value eval.Shown) {
	j.Key("operation").String(operation)
	if name != "" {
		j.Key("name").String(name)
	} else {
		answer.RecordValue(j, value)
	}
}

// evaluate returns the nodes in the order of their evaluation, up to the first fault.
func (e *Expression) evaluate(ctx context.Context, tree *oppparse.Tree) ([]evaluated, *lexer.Error) {
	var nodes []evaluated
	var unshown *lexer.Error
	fault := e.Env.Steps(ctx, tree, func(step eval.Step) {
		if unshown != nil {
			return
		}
		n := evaluated{node: step.Node, plain: isPlain(tree, step), known: step.Known, unit: step.IsUnit()}
		n.literal = !n.unit && isLiteralQuantity(tree, step.Node, nodes)
		if n.known && !n.plain {
			unshown = e.describe(ctx, &n, step, tree)
		}
		if unshown == nil {
			nodes = append(nodes, n)
		}
	})
	if unshown != nil {
		return nodes, unshown
	}
	return nodes, fault
}

// isWrittenOut reports whether node i is a list whose elements stand in its brackets, so that
// making it is no step.
func isWrittenOut(tree *oppparse.Tree, i int) bool {
	if tree.Nodes[i].Op != oppparse.List || tree.ChildCount(i) != 1 {
		return tree.Nodes[i].Op == oppparse.List
	}
	only := tree.Nodes[i-1].Op
	return only != oppparse.For && only != oppparse.Through && only != oppparse.StepBy
}

// isTarget reports whether node i is the left side of an assignment.
func isTarget(tree *oppparse.Tree, i int) bool {
	parent := int(tree.Nodes[i].Parent)
	return parent > i+1 && tree.Nodes[parent].Op.Assigns()
}

// isPlain reports whether a step is an operand whose value is not worth a line: a
// number, a unit, an unknown name, or a name that is about to be overwritten.
func isPlain(tree *oppparse.Tree, step eval.Step) bool {
	node := tree.Nodes[step.Node]
	if step.IsUnit() {
		return true
	}
	if node.Op != oppparse.Operand || node.Parent < 0 {
		return false
	}
	overwritten := isTarget(tree, step.Node) && tree.Nodes[node.Parent].Op == oppparse.Assign
	return !step.Known || overwritten || tree.Token(step.Node).Kind == lexer.Number
}

// isLiteralQuantity reports whether node i only adds a unit to a number, as in "60 km/h".
// before has the nodes that were evaluated before it.
func isLiteralQuantity(tree *oppparse.Tree, i int, before []evaluated) bool {
	if len(before) == 0 || !before[len(before)-1].unit || !tree.Language.Operator(tree.Nodes[i].Op).Fixity.Infix() {
		return false
	}
	left := tree.Left(i)
	for _, n := range slices.Backward(before) {
		if n.node == left {
			return n.literal || tree.Token(left).Kind == lexer.Number
		}
	}
	return false
}

// describe fills in the value of n, and the form that it takes as an operand.
func (e *Expression) describe(ctx context.Context, n *evaluated, step eval.Step, tree *oppparse.Tree) *lexer.Error {
	var fault *lexer.Error
	n.value, fault = e.show(ctx, step, tree)
	if fault != nil {
		return fault
	}
	n.operand = n.value
	n.sharesInList = step.Percentage && n.value.Elements() != nil
	if step.Percentage && !n.sharesInList {
		hundredths, err := e.Env.Numbers.Apply(ctx, number.Mul, []number.Value{step.Value, number.Int(100)})
		if err == nil {
			step.Value, n.percentage = hundredths, true
			n.operand, fault = e.show(ctx, step, tree)
		}
	}
	// A rounded operand would make the next line a false equation.
	_, _, n.real = step.Value.Recipe()
	if !n.operand.Exact && !n.real {
		format := e.Env.Numbers.Format
		e.Env.Numbers.Format = number.Exact
		n.operand, fault = e.show(ctx, step, tree)
		e.Env.Numbers.Format = format
	}
	return fault
}

// A stepper writes the lines of an evaluation.
type stepper struct {
	sheet
	tree     *oppparse.Tree
	operands []string // how each node appears in its parent's line; "" if it was skipped
	unknowns int
	taken    map[string]bool
}

// eachOperation visits the lines. One has a name if its value is unknown, and otherwise a value.
func (s sheet) eachOperation(tree *oppparse.Tree, nodes []evaluated,
	visit func(operation, name string, value eval.Shown)) {
	lines := stepper{sheet: s, tree: tree, operands: make([]string, len(tree.Nodes))}
	for _, n := range nodes {
		i, node := n.node, tree.Nodes[n.node]
		operation := lines.operation(i)
		switch {
		case n.unit:
			lines.operands[i] = s.spell(s.page.Brief(tree.Span(i).In(tree.Source)))
			continue
		case n.plain:
			lines.operands[i] = operation
			continue
		case !n.known:
			lines.operands[i] = lines.newName()
			visit(operation, lines.operands[i], eval.Shown{})
			continue
		case node.Op == oppparse.Assign:
			operation = lines.operands[tree.Left(i)]
		}
		negativeNumber := node.Op == oppparse.Neg && tree.Token(i-1).Kind == lexer.Number
		saysNothing := node.Op == oppparse.Operand && operation == string(n.value.Text) // as "i = i" would
		if !negativeNumber && !n.literal && !saysNothing && !isWrittenOut(tree, i) || node.Parent < 0 {
			visit(operation, "", n.value)
		}
		lines.operands[i] = lines.operand(n)
		if isTarget(tree, i) || isWrittenOut(tree, i) {
			lines.operands[i] = operation
		} else if n.sharesInList {
			lines.operands[i] = "(" + operation + ")"
		}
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

// operand returns a value as later lines show it.
func (s *stepper) operand(n evaluated) string {
	text := string(n.operand.Typed())
	if strings.HasPrefix(text, `"`) {
		return s.page.Brief(text)
	}
	if !n.operand.Exact {
		text = s.page.Equals(false) + text
	}
	text = s.page.Brief(text)
	parent := s.tree.Nodes[n.node].Parent
	argument := parent >= 0 && (s.tree.Nodes[parent].Op == oppparse.Call || s.tree.Nodes[parent].Op == oppparse.List)
	isMultipleOfI := len(text) > 1 && strings.HasSuffix(text, "i")
	compound := strings.HasPrefix(text, "-") || strings.ContainsAny(text, "/ ") || !n.operand.Exact || isMultipleOfI
	isList := n.operand.Elements() != nil
	if compound && !isList && (!argument || n.percentage) {
		text = "(" + text + ")"
	}
	if n.percentage {
		return text + "%"
	}
	return text
}

// operation returns node i with its operands written in.
func (s *stepper) operation(i int) string {
	if node := s.tree.Nodes[i]; node.Op == oppparse.Operand {
		return s.symbol(int(node.Token))
	}
	var b strings.Builder
	form := s.printer().Layout(s.tree, i)
	// A sign that is spelled as a word needs a space beside it.
	if before := s.spell(form.Before); before != form.Before && form.After == "" {
		form.Before = before + " "
	} else if after := s.spell(form.After); after != form.After {
		form.After = " " + after
	}
	b.WriteString(form.Before)
	for k, child := range s.tree.Children(i) {
		if k > 0 {
			b.WriteString(form.Between)
		}
		// Neither the target of "to" nor the ends before a "step" have a value of their own.
		if op := s.tree.Nodes[i].Op; op == oppparse.To && k > 0 || op == oppparse.StepBy && k == 0 {
			s.operands[child] = s.spell(s.page.Brief(s.tree.Span(child).In(s.tree.Source)))
		} else if s.operands[child] == "" {
			s.operands[child] = s.page.Ellipsis()
		}
		b.WriteString(s.operands[child])
	}
	return draw.Clean(b.String() + form.After)
}
