package query

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
)

const dollarTopic = "dollar"

// numeralWarnings finds the numbers that may have been meant for columns: a year that is a
// heading, and the $3 by which awk would mean the third column.
func (j *Job) numeralWarnings(tree *oppparse.Tree) (warnings []lexer.Warning) {
	const mostDigits = 2 // of a column's number
	for _, token := range tree.Tokens {
		text := token.In(tree.Source)
		digits, at := strings.TrimPrefix(text, "$"), token.Span
		if token.Kind != lexer.Number || digits == "" || strings.Trim(digits, "0123456789") != "" {
			continue
		}
		if digits == text && strings.HasSuffix(tree.Source[:token.Start], "$") {
			at.Start--
		}
		switch spelling, name := at.In(tree.Source), j.columnHeadedBy(digits); {
		case len(digits) > mostDigits && name != "":
			warnings = append(warnings, lexer.Warning{
				Span: at, Topic: "heading",
				Message: fmt.Sprintf("%s was read as a number, not as the column of that heading", spelling),
				Hint:    fmt.Sprintf("for the column write %s, and for the number %s.0", name, spelling),
			})
		case len(digits) <= mostDigits && spelling != digits:
			warnings = append(warnings, lexer.Warning{
				Span: at, Topic: dollarTopic,
				Message: fmt.Sprintf("$%s was read as an amount of dollars, not as a column", digits),
				Hint:    fmt.Sprintf("for the column write col(%s), and for the amount %s", digits, digits),
			})
		}
	}
	return warnings
}

// columnHeadedBy returns the name of a column whose heading is these digits, or "". A year may be
// only its start, as in "2019 [YR2019]".
func (j *Job) columnHeadedBy(digits string) string {
	name := "_" + digits
	if len(j.columns.Find(digits)) > 0 {
		return name
	}
	if cell.Year(digits) == 0 {
		return ""
	}
	for _, column := range j.columns.All {
		if strings.HasPrefix(column.Name, name+"_") {
			return column.Name
		}
	}
	return ""
}

const whereHint = "to keep some rows, give --where CONDITION, as in --where 'amount > 0' 'sum(amount)'"

// refuseCall returns the fault of the call at node i, or nil. That is one of another program, such
// as sumif, or one of a table's own functions with the wrong number of arguments.
func refuseCall(t *oppparse.Tree, i int) *lexer.Error {
	const filtering = "where filter sumif sumifs countif countifs averageif averageifs avgif maxifs minifs"
	if t.Nodes[i].Op != oppparse.Call {
		return nil
	}
	name := strings.ToLower(t.Text(i))
	fault := &lexer.Error{Span: t.Token(i).Span, Kind: lexer.NameError, Message: "unknown function '" + t.Text(i) + "'"}
	switch {
	case slices.Contains(strings.Fields(filtering), name):
		fault.Hint = whereHint
	case name == runningName || name == distinctName:
		fault.Message = name + " runs down the rows, and takes one value of each"
	case name == "cumsum":
		fault.Hint = "for the total so far, write running(x)"
	case name == "unique" || name == "nunique" || name == "countunique":
		fault.Hint = "to count the different values, write distinct(x); to list them, give --by x"
	default:
		return nil
	}
	return fault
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
	if date := quotedDate(source); fault.Kind == lexer.MathError && date != "" {
		fault.Hint = "in quotes a date is text; to compare dates, write @" + date
		return
	}
	word := fault.In(source)
	if fault.Kind == lexer.NameError && assignsTo(source[:fault.Start], word) && j.names[perRow][word] != nil {
		fault.Hint = runningHint(word)
		return
	}
	// A fault in the body of a user's function is placed at its call.
	isOtherCall := strings.HasPrefix(source[fault.End:], "(") && !j.calculator.State.Env.HasFunction(word)
	if fault.Kind != lexer.NameError || !lexer.IsName(word) || j.hasName(word) || isOtherCall {
		return
	}
	before := strings.TrimRight(source[:fault.Start], " ")
	switch {
	case strings.HasSuffix(before, "==") || strings.HasSuffix(before, "!="):
		fault.Hint = fmt.Sprintf(`if it is text, write "%s"; %s`, lexer.Excerpt(word), j.columnsHint(word))
	case fault.Hint == "" || j.suggestion(word) != "":
		fault.Hint = j.columnsHint(word)
	case strings.HasSuffix(fault.Hint, "?"):
		fault.Hint += " " + j.columnsHint(word)
	default:
		fault.Hint += "; " + j.columnsHint(word)
	}
}

// quotedDate returns the first text in source that is a date such as 2026-01-31, or "".
func quotedDate(source string) string {
	for i, part := range strings.Split(source, `"`) {
		if _, err := time.Parse(time.DateOnly, part); i%2 == 1 && err == nil {
			return part
		}
	}
	return ""
}

// assignsTo reports whether a statement starts by assigning a name.
func assignsTo(start, name string) bool {
	target, _, found := strings.Cut(start, "=")
	return found && strings.TrimSpace(target) == name
}

// hasWhere reports whether the first statement of source has the word of SQL, and that is no name here.
func (j *Job) hasWhere(source string) bool {
	statement, _, _ := strings.Cut(source, ";")
	words := strings.FieldsFunc(statement, func(r rune) bool { return !unicode.IsLetter(r) && r != '_' && r != '"' })
	return slices.ContainsFunc(words, func(word string) bool {
		return strings.EqualFold(word, "where") && !j.hasName(word) && !j.calculator.State.Env.HasVariable(word)
	})
}

// spellingHint finds what other programs write at the place of a fault: a heading as it
// stands in the file, or the count(*) and the "where" of SQL.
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
	if j.hasWhere(source) {
		return whereHint
	}
	if standsAtFault("count(*)") {
		return "to count the rows, write count()"
	}
	for i, column := range j.columns.All {
		isPlain := strings.EqualFold(column.Heading, column.Name)
		if column.Name != "" && (standsAtFault("'"+column.Heading+"'") || !isPlain && standsAtFault(column.Heading)) {
			return j.spellingOf(i)
		}
	}
	if strings.HasPrefix(source[fault.Start:], "'") && strings.Count(source, "'")%2 == 0 {
		return `text goes in double quotes, as in --where 'category == "food"'`
	}
	return ""
}

// spellingOf says how a column is written.
func (j *Job) spellingOf(column int) string {
	heading := lexer.Excerpt(j.columns.Label(column))
	return fmt.Sprintf("for the column '%s', write %s", heading, j.columns.Spelling(column))
}

// columnsHint lists the columns, after what name may have been meant for.
func (j *Job) columnsHint(name string) string {
	const mostListed = 60
	names := j.columnNames()
	hint := "the columns are " + strings.Join(names[:min(len(names), mostListed)], ", ")
	switch {
	case j.header() == nil && len(names) == 1:
		hint = "no header was found, so the one column is col(1)"
	case j.header() == nil:
		hint = fmt.Sprintf("no header was found, so the columns are col(1) to col(%d)", len(names))
	case len(names) > mostListed:
		hint += fmt.Sprintf(" and %d more", len(names)-mostListed)
	}
	if line := j.lineWithHeading(name); line > 0 {
		return fmt.Sprintf("%s; if line %d is the header, give --skip %d --header yes", hint, line, line-1)
	}
	if j.header() == nil {
		return hint + "; see --header and --skip"
	}
	return strings.TrimSpace(j.suggestion(name) + " " + hint)
}

// lineWithHeading returns the number of a line near the top of the first file that would have a
// column of that name if it were the header, or 0.
func (j *Job) lineWithHeading(name string) int {
	file := j.files[0]
	hasName := func(field string) bool { return name != "" && layout.NameOf(field) == layout.NameOf(name) }
	for _, row := range slices.Concat(file.Layout.Titles, file.Sample()[:min(len(file.Sample()), layout.MaxTitleRows)]) {
		if slices.ContainsFunc(row.Fields, hasName) && row.Contents().Values == 0 {
			return row.Line
		}
	}
	return 0
}

func (j *Job) suggestion(name string) string { return eval.DidYouMean(name, j.columnNames()) }

func (j *Job) columnNames() []string {
	names := make([]string, j.columns.InUse)
	for i, column := range j.columns.All[:j.columns.InUse] {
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
