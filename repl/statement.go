package repl

import (
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/view"
)

// A statement is a part of the line being run. The spans of its tokens and faults
// count from its start.
type statement struct {
	start  int
	source string        // from start to the end of the line
	tokens []lexer.Token // nil for a command
}

// text returns the statement as it was written, without space or comment round it.
func (st *statement) text() string {
	if st.tokens == nil {
		return strings.TrimSpace(st.source)
	}
	return strings.TrimSpace(st.source[:st.tokens[len(st.tokens)-1].End])
}

// runLine runs the command or the statements on s.line.
func (s *Session) runLine() {
	text := s.line.Text
	if text == "" {
		return
	}
	if first := text[0]; first < '(' || first > '9' {
		if name, arguments, ok := s.splitCommand(text); ok {
			s.runCommand(name, arguments)
			return
		}
	}
	for start := 0; start < len(text) && (start == 0 || s.running()); {
		tokens, next, err := s.lexer.Statement(text[start:])
		st := &statement{start, text[start:], tokens}
		if start += next; len(tokens) == 1 && err == nil {
			continue
		}
		s.startClock()
		if s.runStatement(st, err) {
			continue
		}
		s.invalidate(st)
		if s.typed() {
			// Nothing was unset, so what follows could use a stale value.
			if name := tokens[0].In(st.source); len(tokens) > 2 && oppparse.Terminal(tokens[1]).Assigns() && s.hasVariable(name) {
				s.remark(draw.Clean(lexer.Excerpt(name)) + " keeps its old value")
			}
			if rest, _, _ := s.lexer.Statement(text[start:]); len(rest) > 1 {
				s.remark("the rest of the line was not run")
			}
			return
		}
	}
}

// typed reports whether the line being run was entered at the prompt.
func (s *Session) typed() bool { return s.screen != nil && len(s.loading) == 0 }

// runStatement runs st, whose lexing met the fault err or none, and reports whether it succeeded.
func (s *Session) runStatement(st *statement, err *lexer.Error) bool {
	if err == nil && s.recordsAnswers() {
		return s.record(st, func(j *draw.JSON) *lexer.Error { return s.execute(st, j) })
	}
	if err == nil {
		err = s.execute(st, nil)
	}
	if err != nil {
		s.report(st, err)
	}
	return err == nil
}

func (s *Session) expression(st *statement, j *draw.JSON) *view.Expression {
	return &view.Expression{Ctx: s.clock, Page: &s.page, JSON: j, Env: s.env, Parser: &s.parser,
		Mark: s.lexer.Mark, Source: st.source, Tokens: st.tokens}
}

// execute parses and evaluates st, and answers in the open record j or else as text.
func (s *Session) execute(st *statement, j *draw.JSON) *lexer.Error {
	if s.tracing && (j != nil) == s.config.JSON {
		s.expression(st, j).Parsing()
	}
	tree, fault := s.parser.Parse(st.source, st.tokens)
	if fault != nil {
		return fault
	}
	result, fault := s.env.Run(s.clock, tree)
	if fault != nil {
		return fault
	}
	var err error
	switch {
	case j != nil:
		err = s.answerJSON(j, result)
	case result.Name != "":
	case s.config.Sum:
		err = s.addToTotal(result)
	default:
		err = s.answer(result)
	}
	if err != nil {
		return eval.Locate(err, tree.Token(tree.Root()).Span)
	}
	if result.Name == "" {
		s.env.SetAns(result)
	}
	return nil
}
