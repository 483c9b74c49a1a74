package view

import (
	"context"
	"strconv"
	"strings"
	"unicode/utf8"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

var kindNames = [...]string{
	lexer.Number: "number", lexer.Name: "name", lexer.Call: "function",
	lexer.Open: "bracket", lexer.Close: "bracket", lexer.Comma: "separator",
	lexer.Infix: "infix", lexer.Prefix: "prefix", lexer.Postfix: "postfix", lexer.Implied: "infix",
	lexer.Measure: "infix", lexer.Per: "infix", lexer.Mixed: "infix", lexer.Index: "infix",
}

// tokenFields names what is shown of a token, after its column.
var tokenFields = []string{"text", "kind", "terminal", "why"}

// Lexing shows each token, and what decided the ones that depend on context.
func (e *Expression) Lexing(context.Context) (draw.View, *lexer.Error) {
	return e.view(listTokens, recordTokens), nil
}

func listTokens(ctx context.Context, s sheet) {
	var rows [][]string
	s.eachToken(ctx, func(column int, fields []string) {
		fields[0] = draw.Clean(fields[0])
		rows = append(rows, append([]string{strconv.Itoa(column)}, fields...))
	})
	s.page.Table(append([]string{"column"}, tokenFields...), s.page.Ends(rows))
}

func recordTokens(ctx context.Context, s sheet, j *draw.JSON) {
	j.Key("tokens").Array(func() {
		s.eachToken(ctx, func(column int, fields []string) {
			j.Object(func() {
				j.Key("column").Int(column)
				for i, field := range fields {
					j.Key(tokenFields[i]).String(field)
				}
			})
		})
	})
}

// eachToken visits the tokens before the end, with the values of tokenFields.
func (s sheet) eachToken(ctx context.Context, visit func(column int, fields []string)) {
	column, offset := 1, int32(0)
	for i, token := range s.Tokens[:len(s.Tokens)-1] {
		if ctx.Err() != nil {
			return
		}
		column += utf8.RuneCountInString(s.Source[offset:token.Start])
		offset = token.Start
		text := s.page.Brief(token.In(s.Source))
		kind := kindNames[token.Kind]
		if token.IsText() {
			kind = "text"
		}
		visit(column, []string{text, kind, s.terminal(i), s.whyToken(i)})
	}
}

// whyToken says what decided the role of token i, or returns "" if nothing had to.
func (s sheet) whyToken(i int) string {
	previous := "at the start"
	if i > 0 {
		previous = "after '" + s.symbol(i-1) + "'"
	}
	token := s.Tokens[i]
	isWritten := token.Start < token.End
	switch oppparse.Terminal(token) {
	case oppparse.Open, oppparse.Close:
		if !isWritten {
			return "implied: the function takes one operand"
		}
	case oppparse.List:
		return "a list: it has a comma, a range or nothing in it"
	case oppparse.Index:
		return "an index: '[' clings to what may be a list"
	case oppparse.Superscript:
		return "read as " + s.symbol(i)
	case oppparse.Neg, oppparse.Pos:
		return "unary: " + previous
	case oppparse.Sub, oppparse.Add:
		return "binary: " + previous + ", which ends an operand"
	case oppparse.Implied:
		if isWritten {
			return "a product: it stands between two numbers"
		}
		return "implied product: " + previous
	case oppparse.Mul:
		if strings.TrimSpace(token.In(s.Source)) == "" {
			return "implied product: it stands between two units"
		}
	case oppparse.Measure:
		return "a unit follows, which binds tightly here"
	case oppparse.Per:
		return "within a unit: it has no space round it"
	case oppparse.Mixed:
		return "implied sum: " + previous + " come a number and a unit"
	case oppparse.Modulo:
		return "modulo: an operand follows"
	case oppparse.Percent:
		return "percent: no operand follows"
	case oppparse.Call:
		open := s.Tokens[i+1]
		if open.Start == open.End {
			return "a call: its one operand follows"
		}
		return "a call: '" + open.In(s.Source) + "' follows"
	case oppparse.Operand:
		if unit := token.UnitWord(s.Source); unit != "" && unit != token.In(s.Source) {
			return "read as " + unit
		}
		if token.Kind == lexer.Number && s.printer().Numeral(token, s.Source) != token.In(s.Source) {
			return "read as " + s.symbol(i)
		}
	}
	return ""
}
