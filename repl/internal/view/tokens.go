package view

import (
	"strconv"
	"unicode/utf8"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

var kindNames = [...]string{
	lexer.Number: "number", lexer.Name: "name", lexer.Call: "function", lexer.Open: "bracket", lexer.Close: "bracket",
	lexer.Comma: "separator", lexer.Infix: "infix", lexer.Prefix: "prefix", lexer.Postfix: "postfix", lexer.Implied: "infix",
}

// Lexing shows each token, and what decided the ones that depend on context.
func (e *Expression) Lexing() *lexer.Error {
	header := []string{"column", "text", "kind", "terminal", "why"}
	var rows [][]string
	column, offset := 1, int32(0)
	each := func(write func(column int, cells []string)) {
		for i, token := range e.Tokens[:len(e.Tokens)-1] {
			column, offset = column+utf8.RuneCountInString(e.Source[offset:token.Start]), token.Start
			write(column, []string{lexer.Excerpt(token.In(e.Source)), kindNames[token.Kind], e.terminal(i), e.whyToken(i)})
		}
	}
	if e.JSON == nil {
		each(func(column int, cells []string) {
			cells[0] = draw.Clean(cells[0])
			rows = append(rows, append([]string{strconv.Itoa(column)}, cells...))
		})
		e.Page.Table(header, e.Page.Ends(rows))
		return nil
	}
	e.JSON.Key("tokens").Array(func() {
		each(func(column int, cells []string) {
			e.JSON.Object(func() {
				e.JSON.Key(header[0]).Int(column)
				for i, cell := range cells {
					e.JSON.Key(header[i+1]).String(cell)
				}
			})
		})
	})
	return nil
}

func (e *Expression) whyToken(i int) string {
	previous := "at the start"
	if i > 0 {
		previous = "after '" + e.symbol(i-1) + "'"
	}
	switch token := e.Tokens[i]; oppparse.Terminal(token) {
	case oppparse.Neg, oppparse.Pos:
		return "unary: " + previous
	case oppparse.Sub, oppparse.Add:
		return "binary: " + previous + ", which ends an operand"
	case oppparse.Implied:
		return "implied product: " + previous
	case oppparse.Modulo:
		return "modulo: an operand follows"
	case oppparse.Percent:
		return "percent: no operand follows"
	case oppparse.Call:
		return "a call: '(' follows"
	case oppparse.Operand:
		if token.Kind == lexer.Number && numeral(token, e.Source, e.Mark) != token.In(e.Source) {
			return "read as " + e.symbol(i)
		}
	}
	return ""
}
