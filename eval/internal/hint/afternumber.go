package hint

import (
	"math/big"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// AfterNumber explains the unknown name at node i of t, if it follows a number and
// was meant as a part of it, or as an operator.
func AfterNumber(t *oppparse.Tree, i int) string {
	at := int(t.Nodes[i].Token)
	if at >= 2 && labelsPercentage(t, at) {
		return "if '" + lexer.Excerpt(t.Text(i)) + "' is only a label, leave it out, or put # before it"
	}
	if at < 2 || t.Tokens[at-1].Kind != lexer.Implied {
		return ""
	}
	before, name := lexer.Excerpt(t.Tokens[at-2].In(t.Source)), t.Text(i)
	letter, digits := strings.ToLower(name[:1]), lexer.Excerpt(name[1:])
	next := t.Tokens[at+1]
	clingsToOperand := next.Kind == lexer.Open || next.Kind == lexer.Infix && t.Tokens[at+2].Start == next.End
	standsApart := t.Tokens[at-2].End < t.Tokens[at].Start && t.Tokens[at].End < next.Start
	clings := t.Tokens[at-2].End == t.Tokens[at].Start
	switch {
	case strings.EqualFold(name, "x") && standsApart && clingsToOperand:
		return "for a product, write '*'"
	case name == "squared" || name == "cubed":
		return "write the power with ^"
	case name == "percent":
		return "write %"
	case letter == "x" && isDigits(digits) && t.Tokens[at-2].Kind == lexer.Close:
		return "for a product, write '*'"
	case t.Tokens[at-2].Kind != lexer.Number:
		return ""
	case name == "cent" || name == "cents" || name == "c" && clings && isDigits(before):
		return inWholeMoney("$", t.Tokens[at-2].Numeral(t.Source))
	case name == "pence" || name == "p" && clings:
		return inWholeMoney("£", t.Tokens[at-2].Numeral(t.Source))
	case name == "j" && clings:
		return "for an imaginary number, write " + before + "i"
	case name == "b" && clings && len(before) > 3 && strings.Trim(before, "01") == "":
		return "for a binary number, write 0b" + before
	case !isDigits(digits):
		return ""
	case letter == "e":
		return "for one number, write " + before + "e" + digits
	case letter == "x":
		return "for a product, write " + before + "*" + digits
	case name[0] == 'C' && clings:
		return "write comb(" + before + ", " + digits + ")"
	case name[0] == 'P' && clings:
		return "write perm(" + before + ", " + digits + ")"
	}
	return ""
}

// labelsPercentage reports whether the token at stands after a percentage as "tip" does in "80 + 20% tip".
func labelsPercentage(t *oppparse.Tree, at int) bool {
	amount, sign := t.Tokens[at-2], t.Tokens[at-1]
	return sign.In(t.Source) == "%" && amount.End == sign.Start && sign.End < t.Tokens[at].Start
}

// inWholeMoney offers so many cents or pence as an amount with a sign.
func inWholeMoney(sign, numeral string) string {
	const longest, cents = 20, 2
	if len(numeral) > longest || strings.Trim(numeral, "0123456789.") != "" {
		return ""
	}
	amount, _ := new(big.Rat).SetString(numeral)
	amount.Quo(amount, big.NewRat(100, 1))
	places, _ := amount.FloatPrec()
	return "for an amount of money, write " + sign + amount.FloatString(max(places, cents))
}
