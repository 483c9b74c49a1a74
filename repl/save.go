package repl

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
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
	statements, temporaries, err := s.env.WriteVariables(s.page.Ctx)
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

// replaceFile writes a new file beside the old one and renames it into place, so
// that a failure leaves the old one whole. It keeps its permissions, and any
// symbolic link to it.
func replaceFile(path, content string) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o200 == 0:
		return errors.New("it is read-only")
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".opcalc-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			file.Close()
			os.Remove(temporary)
		}
	}()
	if old != nil {
		if err := file.Chmod(old.Mode().Perm()); err != nil {
			return err
		}
	}
	if _, err := file.WriteString(content); err != nil {
		return err
	}
	if err := errors.Join(file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

func (s *Session) load(c call) *lexer.Error {
	path := fileName(c.arguments)
	if path == "" {
		return s.usage(c, c.arguments)
	}
	s.loads++
	err := s.runFile(path)
	s.loads--
	if err != nil {
		return s.nameFault(c.arguments, err.Error(), "")
	}
	if s.config.JSON && !s.config.Sum {
		s.record(&statement{source: s.line.Text}, func(*draw.JSON) *lexer.Error { return nil })
	}
	return nil
}
