package command

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/workbench"
)

// Complete returns where the word at the end of before starts, and what it could become.
func Complete(s *state.State, before string) (start int, candidates []string) {
	name, arguments, isCommand := Split(before, s)
	inFirstWord := arguments == "" && !strings.HasSuffix(before, " ")
	typed := strings.TrimSpace(before)
	switch {
	case inFirstWord && strings.HasPrefix(typed, ":"):
		return matching(before, typed, commandNames())
	case inFirstWord || !isCommand:
		return completeName(s, before, nil)
	}
	command := Find(name)
	if command == nil {
		return 0, nil
	}
	word := arguments[strings.LastIndexByte(arguments, ' ')+1:]
	words := strings.Fields(strings.TrimSuffix(arguments, word))
	if len(words) == 0 {
		candidates = command.Words
	}
	switch command.Takes {
	case Expression:
		if word != "" && !lexer.IsName(word) {
			candidates = nil
		}
		return completeName(s, before, candidates)
	case File:
		return completeFile(before, arguments)
	case Topic:
		candidates = topicNames(s)
	case UnitName:
		candidates = slices.Concat(unitHeadings(), eval.UnitWords(), ownUnitNames(s.Env))
		if word == "" {
			candidates = unitHeadings()
		}
	case OwnName:
		candidates = append(ownNames(s.Env, ""), ownUnitNames(s.Env)...)
	case OperatorDeclaration:
		candidates = declarationWords(s, len(words))
	case GrammarSubcommand:
		// A file name may have spaces, so it is all that follows the subcommand.
		if _, takesFile := workbench.Complete(words[:min(len(words), 1)]); takesFile {
			_, path := CutWord(arguments)
			return completeFile(before, path)
		}
		candidates, _ = workbench.Complete(words)
	}
	return matching(before, word, candidates)
}

// commandNames returns each name with its colon, and a space if arguments follow.
func commandNames() (names []string) {
	for _, command := range All() {
		name := ":" + command.Name
		if command.Arguments != "" {
			name += " "
		}
		names = append(names, name)
	}
	return names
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
func ownNames(env *eval.Env, suffix string) (names []string) {
	for _, v := range env.Variables() {
		names = append(names, v.Name)
	}
	for _, f := range env.Functions() {
		names = append(names, f.Name+suffix)
	}
	return names
}

// lastWord returns the name that text ends with, or "".
func lastWord(text string) string {
	inName := func(r rune) bool { return lexer.IsName("_" + string(r)) }
	word := text[len(strings.TrimRightFunc(text, inName)):]
	return strings.TrimLeftFunc(word, unicode.IsDigit)
}

func completeName(s *state.State, before string, extra []string) (start int, candidates []string) {
	if _, endsInText := lexer.Uncommented(before); endsInText {
		return 0, nil
	}
	word := lastWord(before)
	lead := strings.TrimSuffix(before, word)
	place := placeAfter(s.Env, lead)
	if place == afterTo {
		return matching(before, word, append(eval.TargetWords(), ownUnitNames(s.Env)...))
	}
	candidates = slices.Concat(ownNames(s.Env, "("), extra)
	for _, b := range eval.Builtins() {
		name := b.Name
		if b.Parameters != "" {
			name += "("
		}
		candidates = append(candidates, name)
	}
	start, matches := matching(before, word, candidates)
	// A word that clings to its number, as in "2sq", is more likely a name than a unit.
	if place == afterNumber && word != "" && (matches == nil || strings.HasSuffix(lead, " ")) {
		return matching(before, word, slices.Concat(candidates, eval.UnitWords(), ownUnitNames(s.Env)))
	}
	return start, matches
}

// declarationWords returns what can be the argument at a position of :infixl and its like.
func declarationWords(s *state.State, position int) (words []string) {
	switch position {
	case 1:
		return state.Placements
	case 2:
		for _, op := range s.Parser.Language.Operators() {
			words = append(words, s.Parser.Language.Operator(op).Name)
		}
	case 3:
		for _, f := range s.Env.Functions() {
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
