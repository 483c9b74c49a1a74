package oppparse

import (
	"slices"
	"strings"
	"unicode/utf8"

	"opcalc/lexer"
)

// This file guesses what the writer of a faulty statement meant. A wrong hint is worse
// than none, so each function returns "" unless its hint is likely to be right.

// foreignHint knows the signs of other languages, which here lack an operand at token.
func (b *builder) foreignHint(token int) string {
	pairs := map[string]string{
		"&&": "write and", "||": "write or", "<>": "write !=", "=<": "write <=", "=>": "write >=",
		"===": "write ==", "!==": "write !=, or after a factorial ! ==", "++": "to count up, write x += 1",
		"--": "to count down, write x -= 1", "^=": "write x = x^y", "**=": "write x = x^y",
		"%=": "write x = x mod y", "//=": "write x = x // y",
		"/*": "a comment starts with #", "^^": "for a power write ^; for exclusive or write xor",
	}
	for first := max(token-1, 0); first <= token; first++ {
		hint := pairs[b.text(first, first+2)]
		if hint != "" {
			return hint
		}
	}
	if b.Tokens[token].Kind != lexer.Postfix && Terminal(b.Tokens[token+1]) == BitOr {
		token++
	}
	startsOperand := token == 0 || !b.Tokens[token-1].Kind.EndsOperand()
	op := Terminal(b.Tokens[token])
	switch {
	case op == BitOr && startsOperand && strings.Count(b.Source, "|") > 1:
		return "for an absolute value, write abs(x)"
	case op == Factorial && startsOperand && b.Language.startsOperand(Terminal(b.Tokens[token+1])):
		return "for a negation write not x; a factorial is written x!"
	}
	return ""
}

// commaHint explains a comma at token that separates no arguments.
func (b *builder) commaHint(token int) string {
	depth := 0
	for i := token - 1; i >= 0; i-- {
		switch {
		case b.Tokens[i].Kind == lexer.Close:
			depth++
		case b.Tokens[i].Kind == lexer.Open && depth > 0:
			depth--
		case b.Tokens[i].Kind == lexer.Open:
			return "a list has square brackets, as in [1, 2, 3]; write a number here without commas"
		}
	}
	return "separate statements with ';', and put no space after a comma inside a number"
}

// operatorHint suggests what was meant by the token at and the operand right after it.
func (b *builder) operatorHint(at int) string {
	const product = "write '*' for a product"
	left, right := b.Tokens[at], b.Tokens[at+1]
	leftText, rightText := b.text(at, at+1), b.text(at+1, at+2)
	isLetter := func(text string) bool { return utf8.RuneCountInString(text) == 1 }
	followsNumber := at > 1 && b.Tokens[at-1].Kind == lexer.Implied && b.Tokens[at-2].Kind == lexer.Number
	switch {
	case Terminal(right) == Not || Terminal(right) == BitNot || b.isUnwrittenClose(at):
		return ""
	case slices.Contains([]string{"until", "till", "since", "between"}, rightText) &&
		slices.Contains([]string{"hours", "days", "weeks", "months", "years", "time"}, leftText):
		return "subtract the dates, as in 25 Dec 2026 - today"
	case b.endsDate(at) && (right.IsTime() || rightText == "at" || b.isHourWithPM(at+1)),
		leftText == "at" && at > 1 && b.endsDate(at-2):
		return "add a time of day to its date, as in tomorrow + 9am"
	case left.Kind == lexer.Number:
		return b.twoNumbersHint(at)
	case Terminal(left).isSuperscript() && at > 0 && b.Tokens[at-1].Kind == lexer.Name:
		return b.raisedNameHint(at, product)
	case left.Kind == lexer.Close && b.Tokens[0].Kind == lexer.Call && b.text(0, 1) == "if":
		return wordHint("if")
	case left.Kind == lexer.Close && b.Tokens[0].Kind == lexer.Call && b.text(0, 1) == "while":
		return wordHint("while")
	case left.Kind != lexer.Name:
		return product
	case strings.ContainsAny(b.Source[left.End:right.Start], "$¥") && leftText == strings.ToUpper(leftText):
		return "write a currency as its sign alone, as in $5"
	case right.Kind == lexer.Number && len(leftText) == len("USD") && leftText == strings.ToUpper(leftText) && !followsNumber:
		return "if " + leftText + " is a currency or a unit, it goes after its number"
	case strings.EqualFold(leftText, "e") && followsNumber && right.Kind == lexer.Number:
		return "for one number, write " + b.text(at-2, at-1) + "e" + rightText
	case strings.EqualFold(leftText, "x") && (followsNumber || right.Kind == lexer.Number && at > 0):
		return "write '*' for a product; x stands for it only between numbers, and if it is not your variable"
	case isLetter(leftText) && (isLetter(rightText) || right.Kind != lexer.Name && right.Kind != lexer.Number):
		return product
	case strings.EqualFold(leftText, "pi") && right.Kind != lexer.Number:
		return product
	}
	return wordHint(strings.ToLower(leftText))
}

// wordHint knows the words that other languages, and English, put before an operand.
func wordHint(word string) string {
	switch word {
	case "define", "def", "function", "func", "fn":
		return "define a function as in f(x) = x^2"
	case "let", "var", "const", "auto":
		return "assign without '" + word + "', as in x = 2"
	case "print", "echo", "return":
		return "leave out '" + word + "': the value of an expression is printed by itself"
	case "import", "from":
		return "nothing needs importing: sqrt(2) and pi work as they are"
	case "if", "then", "else":
		return "for a choice, write if(condition, a, b)"
	case "for", "while":
		return "there are no loops; write a range, as in k^2 for k = 1..10"
	case "precision", "places", "format", "angle", "load", "save", "unset", "plot", "trace":
		return "a command starts with a colon, as in :" + word
	case "choose", "ncr", "npr":
		return "write " + word + "(n, k)"
	case "plus":
		return "write +"
	case "minus":
		return "write -"
	case "times", "multiplied":
		return "write *"
	case "over", "divided":
		return "write /"
	case "div":
		return "write //"
	case "modulo":
		return "write mod"
	case "percent":
		return "write %"
	case "sin", "cos", "tan", "ln", "log", "exp", "sqrt", "abs":
		return "write " + word + "(...) for a call, and == to compare"
	}
	return ""
}

// raisedNameHint explains a name with the superscript at token at, before an operand.
// That is a product in "r² h", but not in "sin²(x)" or "sin⁻¹(x)".
func (b *builder) raisedNameHint(at int, product string) string {
	name := b.text(at-1, at)
	const shortestFunction = len("sin")
	switch {
	case utf8.RuneCountInString(name) < shortestFunction:
		return product
	case b.text(at, at+1) != "⁻¹":
		return "for a power of a function, write " + name + "(x)" + b.text(at, at+1)
	case isTrigonometric(name):
		return "for the inverse function, write a" + name + "(x)"
	}
	return ""
}

// raisedFunctionHint explains the operator at token at, if it is the "^" of "sin^2(x)" or
// "sin^-1(x)". The exponent ends before token end.
func (b *builder) raisedFunctionHint(at, end int) string {
	name, exponent := b.text(at-1, at), b.text(at+1, end)
	switch {
	case Terminal(b.Tokens[at]) != Pow || !isTrigonometric(name):
		return ""
	case exponent == "-1":
		return "for the inverse function, write a" + name + "(x)"
	}
	return "for a power of a function, write " + name + "(x)^" + exponent
}

func isTrigonometric(name string) bool {
	return slices.Contains([]string{"sin", "cos", "tan", "sinh", "cosh", "tanh"}, name)
}

// equationHint explains an "=" whose left side, at node, is neither a name nor a call. If
// that side has a name in it, the statement may be an equation.
func (b *builder) equationHint(node int) string {
	for i := int(b.Nodes[node].First); i < node; i++ {
		if b.Token(i).Kind == lexer.Name {
			return "to compare, write ==; to solve an equation, write solve(2x + 3 = 7)"
		}
	}
	return "to compare, write =="
}

// twoNumbersHint explains the number at token at and the number right after it.
func (b *builder) twoNumbersHint(at int) string {
	const groupSize = 3
	joined := b.text(at, at+1)
	if strings.Trim(joined, "0123456789") != "" {
		return ""
	}
	end := at + 1
	for len(joined) <= groupSize*(end-at) && b.Tokens[end].Kind == lexer.Number && len(joined) < 40 {
		group := b.text(end, end+1)
		if len(group)-len(strings.TrimLeft(group, "0123456789")) != groupSize {
			break
		}
		joined += group
		end++
	}
	if end > at+1 {
		return "for one number, write " + joined
	}
	if b.Tokens[at+1].Kind == lexer.Number && Terminal(b.Tokens[at+2]) == Div &&
		b.Tokens[at+3].Kind == lexer.Number {
		return "for a mixed number, write (" + joined + " + " + b.text(at+1, at+4) + ")"
	}
	return ""
}

// endsDate reports whether the token at an index is a date, or a word for one.
func (b *builder) endsDate(at int) bool {
	return b.Tokens[at].IsDate() || slices.Contains([]string{"today", "tomorrow", "yesterday"}, b.text(at, at+1))
}

// isHourWithPM reports whether the tokens from an index on are like those of 5pm.
func (b *builder) isHourWithPM(at int) bool {
	return b.Tokens[at].Kind == lexer.Number && at+2 < len(b.Tokens) && b.text(at+2, at+3) == "pm"
}
