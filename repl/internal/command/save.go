package command

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
	"opcalc/repl/internal/state"
)

// SavedStart is how every session starts that any release has saved. The comment alone would
// not tell one from a user's own notes on an opcalc session.
const SavedStart = "# opcalc session\n:decimal-mark point\n"

// savedHeader is the head of a saved session. The file is an ordinary script, so it opens
// for as long as the language is kept; the settings here are those it is written in.
const savedHeader = SavedStart + ":angle rad\n:timeout off"

// portable prints a tree as text that means the same in any session.
var portable = oppparse.Printer{Portable: true}

// save writes the session to a new file, an empty one, or one that holds a saved session.
func save(c *call, s *state.State) (draw.View, *lexer.Error) {
	path := fileName(c.arguments)
	if files.HoldsOtherThan(path, SavedStart) {
		return nil, c.nameFault(c.arguments, path+" is not a saved session, so it was left as it is",
			"choose another name, or replace it with :save! "+uncommented(c.arguments))
	}
	return overwrite(c, s)
}

// overwrite writes the session to a file, whatever that holds.
func overwrite(c *call, s *state.State) (draw.View, *lexer.Error) {
	path := fileName(c.arguments)
	if path == "" {
		return nil, c.usage(c.arguments)
	}
	for _, d := range s.Declared() {
		if fault := s.Env.CheckCall(d.Function, state.Operands(d.Fixity)); fault != nil {
			return nil, c.nameFault(c.arguments, "the operator '"+d.Symbol+"' cannot be saved: "+fault.Message,
				"define its function again, or :unset "+d.Symbol)
		}
	}
	script, err := sessionScript(c.ctx, s)
	if err != nil {
		return nil, c.failure(err)
	}
	if err := files.Write(path, script); err != nil {
		return nil, c.nameFault(c.arguments, err.Error(), "")
	}
	c.note("saved to " + path)
	return nil, nil
}

// sessionScript returns the lines that rebuild the session. Operators come after the
// functions that they call, and before variables that may since have taken their names.
func sessionScript(ctx context.Context, s *state.State) (string, error) {
	const namesPerLine = 100
	// Units come first, since they decide how a function is read.
	lines, standard := append([]string{savedHeader}, unitDeclarations(s.Env)...), oppparse.Standard()
	for _, f := range s.Env.Functions() {
		text, canonical := strings.TrimSpace(f.Definition.Source), portable.Print(f.Definition)
		if reread(text, standard, s.Env) != canonical || reread(text, s.Parser.Language, s.Env) != canonical {
			text = canonical
		}
		lines = append(lines, text)
	}
	statements, temporaries, err := s.Env.WriteVariables(ctx)
	if err != nil {
		return "", err
	}
	// The parts of recipes come first, because an operator may take the word "for" from them.
	parts := len(statements) - len(s.Env.Variables())
	lines = append(lines, statements[:parts]...)
	for _, d := range s.Declared() {
		lines = append(lines, state.Declaration(d))
	}
	lines = append(lines, statements[parts:]...)
	for names := range slices.Chunk(temporaries, namesPerLine) {
		lines = append(lines, ":unset "+strings.Join(names, " "))
	}
	if s.Grammar != nil {
		lines = append(lines, ":grammar rules "+s.Grammar.Line())
	}
	for _, setting := range state.Settings() {
		if setting.IsSaved(s) {
			lines = append(lines, ":"+setting.Name+" "+setting.Get(s))
		}
	}
	return strings.Join(lines, "\n") + "\n", nil
}

// reread returns the canonical form that a saved statement would have in a
// language, or "" if it would not be read.
func reread(text string, language *oppparse.Language, env *eval.Env) string {
	l := lexer.Lexer{Vocabulary: language.Vocabulary(), Mark: lexer.MarkPoint, Names: everyName{env}}
	tokens, _, err := l.Statement(text)
	if err != nil {
		return ""
	}
	p := oppparse.Parser{Language: language}
	tree, err := p.Parse(text, tokens)
	if err != nil {
		return ""
	}
	return portable.Print(tree)
}

// everyName stands for a session in which the user has taken every name, since a saved
// session may be loaded into any other. Its units are those of the Env.
type everyName struct{ *eval.Env }

// HasVariable leaves out units, since a variable hides one however the text is spelled. Only "in" is a keyword too.
func (n everyName) HasVariable(name string) bool { return name == "in" || !n.IsUnit(name) }

func (everyName) HasFunction(string) bool  { return true }
func (everyName) Accepts(string, int) bool { return true }
