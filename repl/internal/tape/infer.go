package tape

import (
	"math"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A dimension is the power of money in a value: 0 for a plain number and 1 for an amount. So
// an amount times a number is an amount, and the quotient of two amounts is a number.
type dimension int

// unknown is the dimension of what is neither, such as the logarithm of an amount.
const unknown dimension = math.MinInt

// MoneyIn returns how to write the value of a statement if that is an amount, and otherwise
// the zero Money. sign is the statement's currency, or 0. Variables can bring a second currency
// into the amount, and otherSign is then that one's.
func (t *Tape) MoneyIn(env *eval.Env, tree *oppparse.Tree, sign rune) (all Money, otherSign rune) {
	if sign == 0 && len(t.amounts) == 0 {
		return Money{}, 0
	}
	indexes := indexesIn(tree)
	dimensions := make([]dimension, len(tree.Nodes))
	for i, node := range tree.Nodes {
		if node.Op != oppparse.Operand {
			var operands []dimension
			for _, child := range tree.Children(i) {
				operands = append(operands, dimensions[child])
			}
			dimensions[i] = dimensionOf(env, tree, i, operands)
			continue
		}
		money := t.moneyOfOperand(env, tree, i, sign)
		switch {
		case money.Sign == 0 || indexes[tree.Text(i)]:
			continue
		case all.Sign == 0:
			all = money
		case all.Sign != money.Sign:
			otherSign = money.Sign
		}
		all.Cents = all.Cents || money.Cents
		dimensions[i] = 1
	}
	if dimensions[tree.Root()] != 1 {
		return Money{}, 0
	}
	return all, otherSign
}

func (t *Tape) moneyOfOperand(env *eval.Env, tree *oppparse.Tree, i int, sign rune) Money {
	token := int(tree.Nodes[i].Token)
	switch {
	case tree.Tokens[token].Kind == lexer.Number:
		return moneyOfNumber(tree, token, sign)
	case oppparse.Terminal(tree.Tokens[token+1]) == oppparse.Assign:
		return Money{} // what the variable held is about to be replaced
	}
	return t.MoneyOf(env, tree.Text(i))
}

// indexesIn returns the names that run over the ranges of a statement, and so are no variables.
func indexesIn(tree *oppparse.Tree) map[string]bool {
	names := map[string]bool{}
	for _, node := range tree.Nodes {
		if node.Op == oppparse.For {
			names[tree.Tokens[node.Token+1].In(tree.Source)] = true
		}
	}
	return names
}

// moneyOfNumber looks for the sign beside a number. The lexer gives it no token, so it is in
// the gap on one side, or before a minus as in $-5.
func moneyOfNumber(tree *oppparse.Tree, token int, sign rune) Money {
	if sign == 0 {
		return Money{}
	}
	number, previous := tree.Tokens[token], token-1
	if previous >= 0 && tree.Tokens[previous].Kind == lexer.Prefix {
		previous--
	}
	start := int32(0)
	if previous >= 0 {
		start = tree.Tokens[previous].End
	}
	before := strings.ContainsRune(tree.Source[start:number.End], sign)
	after := strings.ContainsRune(tree.Source[number.End:max(number.End, tree.Tokens[token+1].Start)], sign)
	if !before && !after {
		return Money{}
	}
	_, decimals, _ := strings.Cut(number.Numeral(tree.Source), ".")
	return Money{Sign: sign, After: !before, Cents: len(decimals) >= 2}
}

// The operators and built-in functions that make an amount of amounts, by their names.
var (
	adding = []string{
		"+", "-", "+=", "-=", "%", "mod", "rem", "sum", "min", "max", "avg", "mean", "average", "median", "stdev",
	}
	multiplying = []string{"*", "*=", "imp", "of", "off", "product"}
	dividing    = []string{"/", "/=", "//"}
	keeping     = []string{"neg", "pos", "to", "for", "abs", "round", "floor", "ceil", "trunc", "frac"}
)

// dimensionOf returns the dimension of an operation or a call, given those of its operands.
func dimensionOf(env *eval.Env, tree *oppparse.Tree, i int, operands []dimension) dimension {
	if len(operands) == 0 {
		return 0
	}
	least, most := slices.Min(operands), slices.Max(operands)
	switch name := builtinName(env, tree, i); {
	case least == unknown, least == 0 && most == 0:
		return least
	case name == "product" && tree.Nodes[i-1].Op == oppparse.For:
		return unknown // it has as many factors as the range has values
	case name == "=":
		return operands[1]
	case slices.Contains(adding, name) && (least == most || least == 0 && most == 1):
		return most // people write the sign once, as in $12.50 + 3.20
	case slices.Contains(multiplying, name):
		var total dimension
		for _, operand := range operands {
			total += operand
		}
		return total
	case slices.Contains(dividing, name):
		return operands[0] - operands[1]
	case slices.Contains(keeping, name):
		return operands[0]
	}
	return unknown
}

// builtinName returns the name of the operator or function at node i, or "" if it is the user's.
func builtinName(env *eval.Env, tree *oppparse.Tree, i int) string {
	op := tree.Nodes[i].Op
	operator := tree.Language.Operator(op)
	switch {
	case op == oppparse.Call && !env.HasFunction(tree.Text(i)):
		return strings.ToLower(tree.Text(i))
	case op == oppparse.Call || operator.Function != "":
		return ""
	}
	return operator.Name
}
