package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/workbench"
)

// complete returns where the word at the end of before starts, and what it could become.
func (s *Session) complete(before string) (start int, candidates []string) {
	name, arguments, isCommand := s.splitCommand(before)
	if isCommand && arguments == "" && !strings.HasSuffix(before, " ") {
		isCommand = false
		if typed := strings.TrimSpace(before); typed[0] == ':' {
			for _, command := range commands() {
				candidates = append(candidates, ":"+command.Name+" "[:min(len(command.Arguments), 1)])
			}
			return matching(before, typed, candidates)
		}
	}
	if !isCommand {
		return s.completeName(before, nil)
	}
	command := findCommand(name)
	if command == nil {
		return 0, nil
	}
	word := arguments[strings.LastIndexByte(arguments, ' ')+1:]
	words := strings.Fields(strings.TrimSuffix(arguments, word))
	if len(words) == 0 {
		candidates = command.words
	}
	switch command.completes {
	case expressionArgument:
		if word != "" && !lexer.IsName(word) {
			candidates = nil
		}
		return s.completeName(before, candidates)
	case fileArgument:
		return completeFile(before, arguments)
	case topicArgument:
		candidates = s.topicNames()
	case nameArgument:
		candidates = s.ownNames("")
	case operatorArgument:
		candidates = s.declarationWords(len(words))
	case grammarArgument:
		var file bool
		if _, path := cutWord(arguments); len(words) > 0 {
			if _, file = workbench.Complete(words[:1]); file {
				return completeFile(before, path)
			}
		}
		candidates, _ = workbench.Complete(words)
	}
	return matching(before, word, candidates)
}

// matching keeps the candidates that start with word, which ends before: in the same
// letter case if any do, and otherwise in any.
func matching(before, word string, candidates []string) (start int, matches []string) {
	for _, fold := range []func(string) string{strings.Clone, strings.ToLower} {
		for _, candidate := range candidates {
			if strings.HasPrefix(fold(candidate), fold(word)) {
				matches = append(matches, candidate)
			}
		}
		if matches != nil {
			break
		}
	}
	slices.Sort(matches)
	return len(before) - len(word), slices.Compact(matches)
}

// ownNames returns the user's variables, and functions with the suffix.
func (s *Session) ownNames(suffix string) (names []string) {
	for _, v := range s.env.Variables() {
		names = append(names, v.Name)
	}
	for _, f := range s.env.Functions() {
		names = append(names, f.Name+suffix)
	}
	return names
}

func (s *Session) completeName(before string, extra []string) (start int, candidates []string) {
	word := before[len(strings.TrimRightFunc(before, func(r rune) bool { return lexer.IsName("_" + string(r)) })):]
	word = strings.TrimLeftFunc(word, unicode.IsDigit)
	candidates = append(s.ownNames("("), extra...)
	for _, b := range eval.Builtins() {
		candidates = append(candidates, b.Name+"("[:min(len(b.Parameters), 1)])
	}
	return matching(before, word, candidates)
}

// declarationWords returns what can be the argument at a position of :infixl and its like.
func (s *Session) declarationWords(position int) (words []string) {
	switch position {
	case 1:
		return placements
	case 2:
		for _, op := range s.parser.Language.Operators() {
			words = append(words, s.parser.Language.Operator(op).Name)
		}
	case 3:
		for _, f := range s.env.Functions() {
			words = append(words, f.Name)
		}
		for _, b := range eval.Builtins() {
			if b.Parameters != "" {
				words = append(words, b.Name)
			}
		}
	}
	return words
}

func completeFile(before, path string) (start int, candidates []string) {
	path = strings.TrimLeft(path, `"'`)
	directory, word := filepath.Split(path)
	listed := fileName(directory)
	if listed == "" {
		listed = "."
	}
	entries, _ := os.ReadDir(listed) // an unreadable directory offers nothing
	for _, entry := range entries {
		name := entry.Name()
		if name[0] == '.' && !strings.HasPrefix(word, ".") || strings.ContainsFunc(name, unicode.IsControl) {
			continue
		}
		if info, err := os.Stat(filepath.Join(listed, name)); err == nil && info.IsDir() {
			name += "/"
		}
		candidates = append(candidates, name)
	}
	return matching(before, word, candidates)
}
