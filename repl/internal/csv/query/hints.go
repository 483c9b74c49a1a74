package query

import (
	"fmt"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
)

// dollarWarnings finds the $3 by which awk would mean the third column.
func dollarWarnings(tree *oppparse.Tree) (warnings []lexer.Warning) {
	const mostDigits = 2
	for _, token := range tree.Tokens {
		digits := token.In(tree.Source)
		if token.Kind != lexer.Number || !strings.HasSuffix(tree.Source[:token.Start], "$") ||
			len(digits) > mostDigits || strings.Trim(digits, "0123456789") != "" {
			continue
		}
		warnings = append(warnings, lexer.Warning{
			Span: lexer.Span{Start: token.Start - 1, End: token.End}, Topic: "dollar",
			Message: fmt.Sprintf("$%s was read as an amount of dollars, not as a column", digits),
			Hint:    fmt.Sprintf("for the column write col(%s), and for the amount %s", digits, digits),
		})
	}
	return warnings
}

// Explain implements calculator.Planner.
func (j *Job) Explain(a *answer.Answer) { j.explain(a.Fault, a.Source()) }

// explain tells how the columns are written, if a fault in source may come of not knowing that.
func (j *Job) explain(fault *lexer.Error, source string) {
	if int(fault.End) > len(source) {
		return
	}
	if hint := j.spellingHint(fault, source); hint != "" {
		fault.Hint = hint
		return
	}
	if fault.Kind == lexer.MathError && fault.Hint == "" {
		// A heading in quotes is text, which the function before it has refused.
		argument := lexer.Error{Kind: lexer.NameError, Span: lexer.Span{Start: fault.End, End: fault.End + 1}}
		if strings.HasPrefix(source[fault.End:], `("`) {
			fault.Hint = j.spellingHint(&argument, source)
		}
	}
	word := fault.In(source)
	// A fault in the body of a user's function is placed at its call.
	isOtherCall := strings.HasPrefix(source[fault.End:], "(") && !j.calculator.State.Env.HasFunction(word)
	if fault.Kind != lexer.NameError || !lexer.IsName(word) || j.hasName(word) || isOtherCall {
		return
	}
	switch {
	case fault.Hint == "" || j.suggestion(word) != "":
		fault.Hint = j.columnsHint(word)
	case strings.HasSuffix(fault.Hint, "?"):
		fault.Hint += " " + j.columnsHint(word)
	default:
		fault.Hint += "; " + j.columnsHint(word)
	}
}

// spellingHint finds what other programs write at the place of a fault: a heading as it
// stands in the file, or the count(*) of SQL.
func (j *Job) spellingHint(fault *lexer.Error, source string) string {
	if fault.Kind != lexer.SyntaxError && fault.Kind != lexer.NameError {
		return ""
	}
	standsAtFault := func(text string) bool {
		for start := max(int(fault.Start)-len(text), 0); start <= int(fault.End); start++ {
			if start+len(text) <= len(source) && strings.EqualFold(source[start:start+len(text)], text) {
				return true
			}
		}
		return false
	}
	if standsAtFault("count(*)") {
		return "to count the rows, write count()"
	}
	for _, column := range j.file.Columns {
		isPlain := strings.EqualFold(column.Heading, column.Name)
		isQuoted := standsAtFault(`"`+column.Heading+`"`) || standsAtFault("'"+column.Heading+"'")
		if column.Name != "" && (isQuoted || !isPlain && standsAtFault(column.Heading)) {
			return fmt.Sprintf("for the column '%s', write %s",
				lexer.Excerpt(column.Heading), lexer.Excerpt(column.Name))
		}
	}
	return ""
}

// columnsHint lists the columns, after what name may have been meant for.
func (j *Job) columnsHint(name string) string {
	const mostListed = 60
	names := j.columnNames()
	hint := "the columns are " + strings.Join(names[:min(len(names), mostListed)], ", ")
	switch {
	case j.file.Header == nil && len(names) == 1:
		hint = "no header was found, so the one column is col(1)"
	case j.file.Header == nil:
		hint = fmt.Sprintf("no header was found, so the columns are col(1) to col(%d)", len(names))
	case len(names) > mostListed:
		hint += fmt.Sprintf(" and %d more", len(names)-mostListed)
	}
	if line := j.file.LineWithHeading(name); line > 0 {
		return fmt.Sprintf("%s; if line %d is the header, give --skip %d --header yes", hint, line, line-1)
	}
	if j.file.Header == nil {
		return hint + "; see --header and --skip"
	}
	return strings.TrimSpace(j.suggestion(name) + " " + hint)
}

func (j *Job) suggestion(name string) string { return eval.DidYouMean(name, j.columnNames()) }

func (j *Job) columnNames() []string {
	names := make([]string, len(j.file.Columns))
	for i, column := range j.file.Columns {
		names[i] = lexer.Excerpt(column.Name)
		if column.Name == "" {
			names[i] = fmt.Sprintf("col(%d)", i+1)
		}
	}
	return names
}

func sharedName(name string, indexes []int) string {
	return fmt.Sprintf("more than one column is named '%s': col(%d) and col(%d)",
		lexer.Excerpt(name), indexes[0]+1, indexes[1]+1)
}
