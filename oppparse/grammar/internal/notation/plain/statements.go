package plain

import (
	"maps"
	"slices"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

// gatherStatements takes in the declarations, and joins each rule's lines.
func (r *reader) gatherStatements() error {
	for _, l := range r.lines {
		var err error
		if isDeclaration(l) {
			err = r.Declare(l)
		} else {
			err = r.gather(l)
		}
		if err != nil {
			return err
		}
	}
	r.declared = map[string]bool{}
	maps.Copy(r.declared, r.Tokens)
	for _, level := range r.Levels {
		for _, name := range level.Names {
			r.declared[name] = true
		}
	}
	return nil
}

// gather starts a statement with a line, or adds the line to the last one.
func (r *reader) gather(l notation.Line) error {
	first, right := l.Words[0], l.Words
	arrowAt := slices.Index(l.Words, notation.Arrow)
	switch {
	case first == notation.Bar && len(r.statements) == 0:
		return notation.Fault(l.Number, "a line that starts with | continues a rule, but no rule comes before it",
			"")
	case arrowAt < 0 && len(r.statements) == 0:
		return noArrow(l.Number)
	case first == notation.Bar:
	case arrowAt < 0:
		s := &r.statements[len(r.statements)-1]
		isOpen := len(s.words) == 0 || s.words[len(s.words)-1].text == notation.Bar
		if !isOpen && !startsWithSeparator(first) && s.looseLine == 0 {
			s.looseLine = l.Number
		}
	case arrowAt == 0:
		return notation.Fault(l.Number, "the rule has no left side",
			"a line that continues a rule starts with |")
	case arrowAt > 1:
		return notation.Fault(l.Number, "the left side must be one symbol", notation.RuleHint)
	case notation.IsQuoted(first) || first == notation.End || notation.IsEmptyString(first, true),
		strings.HasPrefix(first, "//"):
		return notation.Fault(l.Number, first+" cannot be a left side", "")
	default:
		r.isLeft[first] = true
		r.statements = append(r.statements, statement{left: first, line: l.Number, comment: l.Remark + l.Comment})
		right = l.Words[arrowAt+1:]
	}
	if slices.Contains(right, notation.Arrow) {
		return notation.Fault(l.Number, "an arrow stands inside a right side",
			"put a ; or a line end between rules, or write '->' for a terminal")
	}
	s := &r.statements[len(r.statements)-1]
	for _, w := range right {
		s.words = append(s.words, word{w, l.Number})
	}
	return nil
}

func noArrow(line int) error {
	return notation.Fault(line, "this line has no arrow",
		notation.RuleHint+"; a line that continues one starts with |")
}
