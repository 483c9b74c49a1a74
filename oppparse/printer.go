package oppparse

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/lexer"
)

// A Printer writes a tree as text that reads back as the same operations.
type Printer struct {
	// Mark is the decimal mark under which the text is to be read.
	Mark lexer.DecimalMark
	// Portable asks for text that means the same in any session. A declared operator is
	// then written as a call of its function.
	Portable bool
}

// A Layout is the text that stands before, between and after the children of a node.
// All of an operand's text is in Before.
//
// Deprecated: It only connects this package to the views of repl. Use Printer.Print.
type Layout struct {
	Before, Between, After string

	needsBrackets bool // to be the operand of another node
}

// Numeral spells a Number in ASCII, so that it reads back under the printer's mark. A
// fraction gets brackets, so that it stays one operand.
//
// Deprecated: It only connects this package to the views of repl. Use lexer.Token.Numeral.
func (p Printer) Numeral(token lexer.Token, src string) string {
	numeral := token.Numeral(src)
	if sign, trails := token.Currency(); sign != 0 && p.Portable {
		token.Op = 0
		return "((" + p.Numeral(token, src) + ") " + portableSign(sign, trails) + ")"
	}
	switch {
	case token.IsText() || token.IsInstant():
	case strings.Contains(numeral, "/"):
		return "(" + numeral + ")"
	case p.Mark == lexer.MarkComma:
		return strings.Replace(numeral, ".", ",", 1)
	}
	return numeral
}

// portableSign returns the name by which a saved session knows a currency sign. The sign itself
// may be an operator where the text is read.
func portableSign(sign rune, trails bool) string {
	name := "sign_" + strconv.FormatInt(int64(sign), 16)
	if trails {
		name = "trailing_" + name
	}
	return "__" + name
}

// Layout returns how node i of t is written, without any brackets round it.
//
// Deprecated: It only connects this package to the views of repl. Use Print.
func (p Printer) Layout(t *Tree, i int) Layout {
	op := t.Nodes[i].Op
	o := t.Language.Operator(op)
	switch {
	case t.Token(i).Kind == lexer.Number:
		return Layout{Before: p.Numeral(t.Token(i), t.Source)}
	case op == Operand:
		return Layout{Before: p.name(t, i)}
	case op == List:
		return p.list(t, i)
	case op == Index:
		return p.index(t, i)
	case op == Call && p.Portable && t.Token(i).MayIndex() && t.ChildCount(i) == 1:
		// The name may turn out to be that of a list.
		return Layout{Before: t.Text(i) + "[", After: "]"}
	case op == Call:
		return p.call(t.Text(i))
	case o.Function != "" && p.Portable:
		return p.call(o.Function)
	case op == Superscript:
		return Layout{After: " ^ " + t.Token(i).Numeral(t.Source), needsBrackets: true}
	case op == Off && p.Portable:
		// In the body of a function, "off" before a bracket would be read as a call.
		return Layout{Before: "(1 - ", Between: ") * ", needsBrackets: true}
	case op == StepBy && p.Portable:
		// A user's function named "step" would make "step (" ambiguous.
		return Layout{Between: " STEP ", needsBrackets: true}
	case t.binds(i):
		// In the body of a function, "for" before a bracket would be read as a call.
		return Layout{Between: " = "}
	case op == To && p.Portable && t.Nodes[t.Right(i)].Op > Call && !isPaddedTarget(t, t.Right(i)):
		// So would "to", and a factor of 1 changes no target.
		return Layout{Between: " to 1*", needsBrackets: true}
	case p.Portable && isPaddedTarget(t, i):
		return Layout{Between: "*"}
	case p.Portable && (op == Measure || op == Implied && startsWithName(t, t.Right(i))):
		// After a "*" the name could not be a unit.
		return Layout{Before: "(", Between: ") (", After: ")", needsBrackets: true}
	case p.Portable && op == Mul && mayJoinUnits(t, i):
		return Layout{Between: "*", needsBrackets: true}
	case op == Implied || op == Measure:
		return operatorLayout(builtIn[Mul])
	case op == Per:
		return operatorLayout(builtIn[Div])
	case op == Mixed && t.Nodes[t.Nodes[t.First(i)].Parent].Op == Neg:
		return operatorLayout(builtIn[Sub])
	case op == Mixed:
		return operatorLayout(builtIn[Add])
	}
	return operatorLayout(o)
}

// isPaddedTarget reports whether node i is a target of "to" that has its factor of 1 already.
func isPaddedTarget(t *Tree, i int) bool {
	isTarget := int(t.Nodes[i].Parent) == i+1 && t.Nodes[i+1].Op == To
	return isTarget && t.Nodes[i].Op == Mul && t.Text(t.Left(i)) == "1"
}

// name spells the name at node i. A unit that was written with signs or spaces becomes one word.
// In portable text that of a rate such as "20/s" gets a number, since spaces would make it a
// variable, unless it is a built-in's second name, which no user takes.
func (p Printer) name(t *Tree, i int) string {
	const secondName = "__"
	written, word := t.Text(i), t.Token(i).UnitWord(t.Source)
	isForm := word == "percent"
	sign, _ := utf8.DecodeRuneInString(written)
	switch {
	case p.Portable && unicode.Is(unicode.Sc, sign):
		return portableSign(sign, false)
	case word == "":
		return written
	case !p.Portable || isForm || strings.HasPrefix(word, secondName):
	case word == written:
		return "(1 " + word + ")"
	default:
		word = secondName + word
	}
	if !lexer.IsName(word) {
		return "(" + word + ")"
	}
	return word
}

func startsWithName(t *Tree, i int) bool { return t.Token(t.First(i)).Kind == lexer.Name }

// mayJoinUnits reports whether the "*" at node i could be that of "2 N*m" or "J/(kg*K)",
// which spaces would turn into arithmetic.
func mayJoinUnits(t *Tree, i int) bool {
	parent := int(t.Nodes[i].Parent)
	inProduct := parent >= 0 && (t.Nodes[parent].Op == Mul || parent == i+1 && t.Nodes[parent].Op != Assign)
	return t.Clings(i) && startsWithName(t, t.Right(i)) && (inProduct || t.Nodes[t.Left(i)].Op != Operand)
}

func (p Printer) call(function string) Layout {
	separator := ", "
	if p.Mark == lexer.MarkComma {
		separator = "; "
	}
	return Layout{Before: function + "(", Between: separator, After: ")"}
}

func operatorLayout(o Operator) Layout {
	sign, space := o.sign(), ""
	if lexer.IsName(sign) {
		space = " "
	}
	switch o.Fixity {
	case Prefix:
		return Layout{Before: sign + space, needsBrackets: true}
	case Postfix:
		return Layout{After: space + sign, needsBrackets: true}
	}
	return Layout{Between: " " + sign + " ", needsBrackets: true}
}

// BracketedLayout is Layout with the brackets that Print puts round an operation.
//
// Deprecated: It only connects this package to the views of repl. Use Print.
func (p Printer) BracketedLayout(t *Tree, i int) Layout {
	layout := p.Layout(t, i)
	if layout.needsBrackets && !t.Defines(i) && !t.isListed(i) {
		layout.Before, layout.After = "("+layout.Before, layout.After+")"
	}
	return layout
}

// Print returns the statement with brackets round every operation. It keeps a stack of
// its own, since a tree may be millions of nodes deep.
func (p Printer) Print(t *Tree) string {
	if len(t.Nodes) == 0 {
		return ""
	}
	// A task is a subtree to write, or else text that waits for a subtree to be written.
	const noNode = -1
	type task struct {
		node int
		text string
	}
	var out strings.Builder
	stack := []task{{node: t.Root()}}
	for len(stack) > 0 {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if next.node == noNode {
			out.WriteString(next.text)
			continue
		}
		layout := p.BracketedLayout(t, next.node)
		out.WriteString(layout.Before)
		stack = append(stack, task{noNode, layout.After})
		children := t.Children(next.node)
		for k := len(children) - 1; k >= 0; k-- {
			stack = append(stack, task{node: children[k]})
			if k > 0 {
				stack = append(stack, task{noNode, layout.Between})
			}
		}
	}
	return out.String()
}
