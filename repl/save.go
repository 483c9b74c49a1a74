package repl

import (
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/view"
)

// savedHeader starts a saved session. The file is an ordinary script, so it opens
// for as long as the language is kept; the settings here are those it is written in.
const savedHeader = "# opcalc session\n:decimal-mark point\n:angle rad\n:timeout off"

func (s *Session) save(c call) *lexer.Error {
	path := fileName(c.arguments)
	if path == "" {
		return s.usage(c, c.arguments)
	}
	for _, d := range s.declared {
		if err := s.env.CheckCall(d.Function, operands(d.Fixity)); err != nil {
			return s.nameFault(c.arguments, "the operator '"+d.Symbol+"' cannot be saved: "+err.Message, "define its function again, or :unset "+d.Symbol)
		}
	}
	script, err := s.script()
	if err != nil {
		return eval.Locate(err, s.spanOf(c.arguments))
	}
	if err := replaceFile(path, script); err != nil {
		return s.nameFault(c.arguments, fileError("write", path, err).Error(), "")
	}
	if s.screen != nil && c.json == nil {
		s.page.Prose("saved to " + draw.Clean(path))
	}
	return nil
}

// script returns the lines that rebuild the session. Operators come after the
// functions that they call, and before variables that may since have taken their names.
func (s *Session) script() (string, error) {
	const namesPerLine = 100
	lines, standard := []string{savedHeader}, oppparse.Standard()
	for _, f := range s.env.Functions() {
		text, canonical := strings.TrimSpace(f.Definition.Source), view.Canonical(f.Definition)
		if reread(text, standard) != canonical || reread(text, s.parser.Language) != canonical {
			text = canonical
		}
		lines = append(lines, text)
	}
	for _, d := range s.declared {
		lines = append(lines, declaration(d))
	}
	statements, temporaries, err := s.env.WriteVariables(s.clock)
	lines = append(lines, statements...)
	for names := range slices.Chunk(temporaries, namesPerLine) {
		lines = append(lines, ":unset "+strings.Join(names, " "))
	}
	for _, setting := range settings {
		lines = append(lines, ":"+setting.Name+" "+setting.get(s))
	}
	return strings.Join(lines, "\n") + "\n", err
}

// reread returns the canonical form that a saved statement would have in a
// language, or "" if it would not be read.
func reread(text string, language *oppparse.Language) string {
	l := lexer.Lexer{Vocabulary: language.Vocabulary(), Mark: lexer.MarkPoint}
	tokens, _, err := l.Statement(text)
	if err != nil {
		return ""
	}
	p := oppparse.Parser{Language: language}
	tree, err := p.Parse(text, tokens)
	if err != nil {
		return ""
	}
	return view.Canonical(tree)
}
