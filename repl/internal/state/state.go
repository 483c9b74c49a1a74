// Package state holds what a session remembers: names, operators, settings and the loaded
// grammar. It reads and writes nothing.
package state

import (
	"time"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/tape"
)

// A State is the memory of one session. The settings live where they are used, in Env and
// Lexer, or else in Options.
type State struct {
	Env     *eval.Env
	Lexer   lexer.Lexer
	Parser  oppparse.Parser
	Grammar *grammar.Grammar // the loaded grammar, or nil
	Tape    tape.Tape
	Tally   *tape.Tally // nil if the session cannot have a :total

	// OfferedGrammar is the file of --grammar, until the next :grammar command loads it.
	OfferedGrammar *GrammarFile

	Options

	declared []oppparse.Declaration
	flags    []flag
	outer    func(name string) bool // see SetOuterNames
}

// A GrammarFile is the text of a grammar, with the name that messages give it.
type GrammarFile struct{ Name, Text string }

// Options are the settings that belong to neither the Env nor the Lexer. The zero value of
// each is its default. Scratch and Fork copy them whole, so a new one holds there too.
type Options struct {
	Timeout   time.Duration // for each statement; 0 is none
	Warnings  WarningPolicy
	Tracing   bool        // every statement shows its parse
	Export    draw.Format // in which views are written
	NoPreview bool        // nothing is shown beneath the line being typed

	brief        briefChoice
	hasPrecision bool // the user has set the precision
	atPrompt     bool
}

// A WarningPolicy says what becomes of a statement that draws a warning.
type WarningPolicy uint8

// The values of the setting "warnings".
const (
	WarningsShown WarningPolicy = iota
	WarningsHidden
	WarningsFail
)

// A flag is a setting that was given on the command line.
type flag struct {
	setting *Setting
	value   string
}

// New returns a State with the default settings.
func New() *State {
	s := &State{Tally: new(tape.Tally)}
	s.Reset()
	return s
}

// Reset forgets everything but the settings of the command line.
func (s *State) Reset() {
	outer := s.outer
	*s = State{Env: eval.New(), Tally: s.Tally, Options: Options{atPrompt: s.atPrompt}, flags: s.flags}
	if s.Tally != nil {
		*s.Tally = tape.Tally{}
	}
	s.SetOuterNames(outer)
	s.Lexer.MarkSetting = "--decimal-mark"
	s.setLanguage(oppparse.Standard())
	s.ApplyFlags()
}

// SetOuterNames has the lexer take as the user's variables the names for which has reports
// true, beside those of Env. They are a driver's, as the columns of a file are. has may be nil.
func (s *State) SetOuterNames(has func(name string) bool) {
	s.outer, s.Lexer.Names = has, s.Env
	if has != nil {
		s.Lexer.Names = widerNames{s.Env, has}
	}
}

// widerNames are those of an Env and some more variables.
type widerNames struct {
	*eval.Env
	has func(name string) bool
}

func (n widerNames) HasVariable(name string) bool { return n.Env.HasVariable(name) || n.has(name) }

// Scratch returns a copy in which statements can be run without changing s. It has no time
// limit and no trace. The two share their values, so they must not be used at the same time.
func (s *State) Scratch() *State {
	scratch := &State{Env: s.Env.Clone(), Lexer: *s.NewLexer(), Tape: s.Tape.Clone(), Options: s.Options}
	scratch.Timeout, scratch.Tracing = 0, false
	scratch.Lexer.Names = scratch.Env
	scratch.setLanguage(s.Parser.Language)
	return scratch
}

// Fork returns a State for another goroutine, or nil; see eval.Env.Fork. It has no time limit
// and no trace, and every warning is a fault in it.
func (s *State) Fork() *State {
	env := s.Env.Fork()
	if env == nil {
		return nil
	}
	fork := &State{Env: env, Lexer: *s.NewLexer(), Options: s.Options}
	fork.Timeout, fork.Tracing, fork.Warnings = 0, false, WarningsFail
	if s.Tally != nil {
		fork.Tally = new(s.Tally.Fork())
	}
	fork.Lexer.Names = env
	fork.setLanguage(s.Parser.Language)
	return fork
}

// NewLexer returns a lexer that reads just as s.Lexer does, but leaves the tokens of that one alone.
func (s *State) NewLexer() *lexer.Lexer {
	l := &s.Lexer
	return &lexer.Lexer{Vocabulary: l.Vocabulary, Mark: l.Mark, MarkSetting: l.MarkSetting, Names: l.Names}
}

// SetFlag gives a setting a value that lasts through Reset.
func (s *State) SetFlag(setting *Setting, value string) error {
	if err := setting.Set(s, value); err != nil {
		return err
	}
	s.flags = append(s.flags, flag{setting, value})
	return nil
}

// ApplyFlags returns to the values given by SetFlag.
func (s *State) ApplyFlags() {
	for _, f := range s.flags {
		f.setting.set(s, f.value)
	}
	s.applyDisplay()
}

// HasVariable reports whether a variable of that name has a value.
func (s *State) HasVariable(name string) bool {
	_, ok := s.Env.Variable(name)
	return ok
}

func (s *State) setLanguage(language *oppparse.Language) {
	s.Parser.Language = language
	s.Lexer.Vocabulary = language.Vocabulary()
}
