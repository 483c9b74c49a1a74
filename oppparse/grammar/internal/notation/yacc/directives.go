package yacc

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

// These are the directives of bison and Berkeley yacc. Old files spell them with _ for -.
const (
	inRules      = "%prec %empty %dprec %merge %expect %expect-rr"
	declarations = "%token %term %left %right %nonassoc %precedence %binary %start %expect %expect-rr " +
		"%default-prec %no-default-prec %type %nterm %union %code %define %defines %header %destructor %printer " +
		"%debug %error-verbose %file-prefix %fixed-output-files %glr-parser %initial-action %language " +
		"%lex-param %parse-param %param %locations %name-prefix %no-lines %nondeterministic-parser %output " +
		"%pure-parser %require %skeleton %token-table %verbose %yacc %ident %semantic-parser"
)

// isAmong reports whether a token is one of the directives in a list.
func (t token) isAmong(list string) bool {
	return t.kind == directive && slices.Contains(strings.Fields(list), strings.ReplaceAll(t.text, "_", "-"))
}

// unknownInRule is the error of a directive that no rule may have. To pass over it as a
// declaration would drop the alternatives that follow.
func unknownInRule(t token) error {
	if err := notation.CheckName(t.line, t.text); err != nil {
		return err
	}
	return notation.Fault(t.line, t.text+" cannot stand in a rule",
		"the directives of a rule are "+inRules+"; before a declaration, end the rule with ;")
}

// passOver warns of a declaration that yacc does not have, since it may be a misspelled one.
func (r *reader) passOver(keyword token) error {
	r.g.Warn(keyword.line, "the unknown directive "+keyword.text+" is passed over, with all that it declares",
		"correct "+keyword.text+" if it is misspelled, or take it out")
	return notation.CheckName(keyword.line, keyword.text)
}

// expect takes in %expect or %expect-rr. Without a count they say nothing.
func (r *reader) expect(keyword string, arguments []token) {
	if len(arguments) == 0 {
		return
	}
	if count, err := strconv.Atoi(arguments[0].text); err == nil {
		r.g.Expect(keyword, count)
	}
}
