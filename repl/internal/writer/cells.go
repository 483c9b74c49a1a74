package writer

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
)

// The lines of a total are often the cells of a spreadsheet's column. Some cells are good
// arithmetic, or a comment, with quite another meaning, and a total refuses those.

// bareAmount is the most tokens that a signed number has, with the End.
const bareAmount = 3

// refuseCell returns the fault of a line that is only an amount in brackets or a date, or nil.
func refuseCell(a *answer.Answer) *lexer.Error {
	var message, hint string
	switch {
	case isBracketedAmount(a.Tokens):
		amount := strings.NewReplacer("(", "", ")", "", " ", "").Replace(lexer.Excerpt(a.Text()))
		message = "an amount in brackets may be an accountant's negative"
		hint = "write -" + amount + " to subtract it, or " + amount + " to add it"
	case isDate(a):
		sign := a.Tokens[1].In(a.Source())
		spaced := strings.ReplaceAll(a.Text(), sign, " "+sign+" ")
		message = a.Text() + " looks like a date, not an amount"
		hint = "leave the line out; for arithmetic, write " + spaced
	default:
		return nil
	}
	rest := strings.TrimLeft(a.Line.Text[a.Start+int(a.Span().End):], " \t")
	if a.Start > 0 || strings.HasPrefix(rest, ";") && strings.Trim(rest, "; \t") != "" {
		return nil // a line of several statements was written as a script
	}
	a.Warnings = nil // the fault says it all
	return &lexer.Error{Span: a.Span(), Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

// isBracketedAmount reports whether the tokens are those of (20.00) or (12.5%).
func isBracketedAmount(tokens []lexer.Token) bool {
	if tokens[0].Kind != lexer.Open || tokens[1].Kind != lexer.Number {
		return false
	}
	after := tokens[2:]
	if oppparse.Terminal(after[0]) == oppparse.Percent {
		after = after[1:]
	}
	return len(after) == 2 && after[0].Kind == lexer.Close
}

// isDate reports whether a statement is three numbers, joined by two hyphens or two slashes,
// that make a date in one of the usual orders. This is wider than the lexer's warning, since
// in a column even 1/2/24 is far more often a date than a quotient.
func isDate(a *answer.Answer) bool {
	const threeNumbers = 6 // tokens, with the two signs and the End
	if len(a.Tokens) != threeNumbers || a.Tokens[0].Kind != lexer.Number {
		return false
	}
	if len(a.Warnings) > 0 && a.Warnings[0].Topic == "date" {
		return true
	}
	separator := a.Tokens[1].In(a.Source())
	fields := strings.Split(a.Text(), separator)
	if separator != "-" && separator != "/" || len(fields) != 3 {
		return false
	}
	dayAndMonth := func(day, month string) bool { return within(day, 31) && within(month, 12) }
	first, second, third := fields[0], fields[1], fields[2]
	if isFullYear(first) {
		return dayAndMonth(third, second)
	}
	// With a short year, 10-5-12 is taken for the subtraction, but 10-05-12 is not.
	shortYear := len(third) == 2 && isDigits(third) && (separator == "/" || len(first+second) == 4)
	return (isFullYear(third) || shortYear) && (dayAndMonth(first, second) || dayAndMonth(second, first))
}

func isDigits(field string) bool { return strings.Trim(field, "0123456789") == "" }

func isFullYear(field string) bool {
	return len(field) == 4 && isDigits(field) && "1800" <= field && field < "2200"
}

// within reports whether a field of one or two digits is from 1 to most.
func within(field string, most int) bool {
	n, err := strconv.Atoi(field)
	return err == nil && len(field) <= 2 && 1 <= n && n <= most
}

// spreadsheetErrors are what spreadsheets put in a cell that has no value,
// in English and in the commonest other languages.
const spreadsheetErrors = `#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL! #SPILL! #CALC! #FIELD!
	#BLOCKED! #BUSY! #CONNECT! #UNKNOWN! #PYTHON! #GETTING_DATA #ERROR! #ERROR #NA
	#NV #WERT! #BEZUG! #ZAHL! #ÜBERLAUF! #VALEUR! #NOM? #NOMBRE! #NUL!
	#N/D #¡DIV/0! #¡VALOR! #¡REF! #¿NOMBRE? #¡NUM! #¡NULO! #VALOR! #NOME? #NÚM! #NULO!
	#VALORE! #RIF! #N/B #DEEL/0! #WAARDE! #VERW! #NAAM? #GETAL!`

// refuseComment returns the fault of a line that is only a spreadsheet's error value, or nil.
func refuseComment(a *answer.Answer) *lexer.Error {
	text := strings.TrimRight(a.Text(), "; \t")
	if strings.Contains(text, " ") || !slices.Contains(strings.Fields(spreadsheetErrors), strings.ToUpper(text)) {
		return nil
	}
	return &lexer.Error{Span: a.Span(), Kind: lexer.SyntaxError,
		Message: text + " is a spreadsheet's error, so an amount is missing",
		Hint:    "mend the cell or leave the line out; for a comment, write # " + text[1:]}
}
