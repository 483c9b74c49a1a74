package cell

import (
	"strings"
)

// numeralSigns are the decimal marks and the group signs.
const numeralSigns = ".,' _"

// readNumber reads tidy text as digits with what may stand round them: one sign or a
// pair of brackets, and a currency, a unit or a percent sign.
func readNumber(text string) (Cell, bool) {
	before, digits, after := cutDigits(text)
	if digits == "" {
		return readAccountingZero(text)
	}
	exponent, after := cutExponent(after)
	c := Cell{Kind: Number}
	c.WithPoint = numeral(digits, '.', exponent)
	c.WithComma = numeral(digits, ',', exponent)
	if c.WithPoint == "" && c.WithComma == "" {
		return c, false
	}
	before, after, ok := c.takeSign(before, after)
	return c, ok && c.takeUnit(before, after)
}

// readAccountingZero reads the "$ -" that an accounting format shows for zero. A dash
// alone is not taken, since it may as well mean that the value is not known.
func readAccountingZero(text string) (Cell, bool) {
	before, after, found := strings.Cut(text, "-")
	if !found {
		return Cell{}, false
	}
	c := Cell{Kind: Number, WithPoint: "0", WithComma: "0"}
	ok := c.takeUnit(strings.TrimSpace(before), strings.TrimSpace(after))
	return c, ok && c.Currency
}

// cutDigits finds the first run of digits, with the marks and group signs among them.
func cutDigits(text string) (before, digits, after string) {
	start := strings.IndexAny(text, "0123456789")
	if start < 0 {
		return text, "", ""
	}
	end := start
	for end < len(text) {
		joins := strings.IndexByte(numeralSigns, text[end]) >= 0 && joinsDigits(text, end)
		if !joins && !IsDigit(text[end]) {
			break
		}
		end++
	}
	// A mark may lead, as in .5, unless it ends an abbreviation, as in Rs.500.
	if start > 0 && isMark(text[start-1]) && !isCurrency(strings.TrimLeft(text[:start], "(+- ")) {
		start--
	}
	if text[end:] == "." {
		end++
	}
	return text[:start], text[start:end], text[end:]
}

func isMark(b byte) bool { return b == '.' || b == ',' }

// cutExponent takes an exponent such as E+03 from the start of text.
func cutExponent(text string) (exponent, rest string) {
	if text == "" || text[0] != 'e' && text[0] != 'E' {
		return "", text
	}
	start := len("e")
	if start < len(text) && (text[start] == '+' || text[start] == '-') {
		start++
	}
	end := start + countDigits(text[start:])
	if end == start {
		return "", text
	}
	return text[:end], text[end:]
}

// numeral returns digits without their group signs and with a point for the mark, or
// "" if they are not a number under that mark.
func numeral(digits string, mark byte, exponent string) string {
	whole, decimals, hasMark := strings.Cut(digits, string(mark))
	decimals, ok := ungroupDecimals(decimals)
	if !ok {
		return ""
	}
	if countDigits(whole) < len(whole) {
		sign := string(whole[countDigits(whole)])
		if exponent != "" || !wellGrouped(strings.Split(whole, sign)) {
			return ""
		}
		whole = strings.ReplaceAll(whole, sign, "")
	}
	if !hasMark || decimals == "" {
		return whole + exponent
	}
	return whole + "." + decimals + exponent
}

// ungroupDecimals removes the spaces of 3.141 592 65, which stand after every third decimal.
func ungroupDecimals(decimals string) (string, bool) {
	for rest := decimals; countDigits(rest) < len(rest); rest = rest[len("123 "):] {
		if countDigits(rest) != 3 || rest[3] != ' ' {
			return "", false
		}
	}
	return strings.ReplaceAll(decimals, " ", ""), true
}

// wellGrouped reports whether groups are thousands, as in 12,345,678, or lakhs and
// crores, as in 1,23,45,678.
func wellGrouped(groups []string) bool {
	first, middle, last := groups[0], groups[1:len(groups)-1], groups[len(groups)-1]
	size := 3
	if len(middle) > 0 && len(middle[0]) == 2 {
		size = 2
	}
	for _, group := range middle {
		if !isDigits(group) || len(group) != size {
			return false
		}
	}
	return isDigits(first) && len(first) <= size && first[0] != '0' && isDigits(last) && len(last) == 3
}

// takeSign removes the sign from the text round the digits. It reports false for two
// signs, as in (-5), which has no certain meaning.
func (c *Cell) takeSign(before, after string) (string, string, bool) {
	round := before + after
	minuses, pluses := strings.Count(round, "-"), strings.Count(round, "+")
	opened, closed := strings.Count(before, "("), strings.Count(after, ")")
	c.Negative = minuses+opened > 0
	ok := opened == closed && minuses+pluses+opened <= 1
	// The hyphens of 5-star and EUR-5-x are no signs.
	if word, rest, found := strings.Cut(after, "-"); found && strings.TrimSpace(rest) != "" {
		ok = ok && strings.TrimSpace(word) == "" && isCurrency(strings.TrimSpace(rest))
	}
	return strings.Trim(before, "(+- "), strings.Trim(after, ")+- "), ok
}

// takeUnit reports whether before and after are what may stand round an amount.
func (c *Cell) takeUnit(before, after string) bool {
	switch {
	case before == "" && after == "":
		return true
	case before+after == "%":
		c.Percent = true
		return true
	case before == "" && !isCurrency(after):
		c.Unit = after
		return isUnit(after)
	case before != "" && after != "":
		// In "$5 USD" the code says which dollar is meant.
		c.Unit, c.Currency = after, true
		return IsCurrencyCode(after) && (before == "$" || CurrencyName(before) == after)
	}
	c.Unit, c.Currency = CurrencyName(before+after), true
	return isCurrency(before + after)
}
