package repl

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"opcalc/repl/internal/files"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/workbench"
)

// RunGrammar loads a grammar and runs one subcommand of :grammar on it, such as "check".
// The subcommand may be empty. source names a file or, if there is no such file, a
// built-in example. Only the subcommand writes an answer, which has the faults and
// warnings of the loading too. The error returned is one of reading.
func (s *Session) RunGrammar(ctx context.Context, source, subcommand string) error {
	s.prepare()
	text, err := s.grammarText(source)
	if err != nil {
		return err
	}
	s.calculator.State.OfferedGrammar = &state.GrammarFile{Name: source, Text: text}
	return s.Run(ctx, "<args>", strings.NewReader(strings.TrimSpace(":grammar "+subcommand)))
}

func (s *Session) grammarText(source string) (string, error) {
	path := files.Expand(source)
	info, err := os.Stat(path)
	example, isExample := workbench.ExampleText(source)
	if isExample && (err != nil || info.IsDir()) {
		return example, nil
	}
	text, err := s.calculator.Host.ReadText(path)
	if errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(source, `./\`) {
		return "", fmt.Errorf("%w; nor is it an example, which opcalc ':grammar example' lists", err)
	}
	return text, err
}
