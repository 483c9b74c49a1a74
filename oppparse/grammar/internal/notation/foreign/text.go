package foreign

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// A text is a file as far as a glance at each line can tell.
type text struct {
	// lines are trimmed. Their quotes are empty, and comments that start with // or /* are gone.
	lines     []string
	definer   string // the sign after the first left side: "=", ":", "::=", "->", or "" if there is none
	firstRule int    // its line

	defined         map[string]bool // the left sides
	extension       string          // of the file's name, in small letters
	hasDoubleQuotes bool
}

func newText(name, source string) text {
	t := text{
		defined: map[string]bool{}, extension: strings.ToLower(path.Ext(name)),
		hasDoubleQuotes: strings.Contains(source, `"`),
	}
	inComment, loneName := false, ""
	for line := range strings.Lines(source) {
		line, inComment = bare(line, inComment)
		t.lines = append(t.lines, line)
		if definerOf(line) == "" {
			t.noteRule(loneName + line) // A left side may have a line to itself.
		} else {
			t.noteRule(line)
		}
		loneName = ""
		if word, rest := cutName(line); rest == "" {
			loneName = word
		}
	}
	return t
}

// noteRule records the rule that starts on the last line, if one does.
func (t *text) noteRule(line string) {
	definer := definerOf(line)
	if definer == "" {
		return
	}
	left, _ := cutName(strings.TrimLeft(line, "?!<"))
	t.defined[left] = true
	if t.definer == "" {
		t.definer, t.firstRule = definer, len(t.lines)
	}
}

// bare returns a line without its comments and with nothing in its quotes, and reports whether
// a comment stays open.
func bare(line string, inComment bool) (string, bool) {
	var kept strings.Builder
	for line != "" && (inComment || !strings.HasPrefix(line, "//")) {
		size := 1
		switch {
		case inComment:
			var closed bool
			_, line, closed = strings.Cut(line, "*/")
			inComment, size = !closed, 0
		case strings.HasPrefix(line, "/*"):
			inComment, size = true, len("/*")
		case notation.IsQuoted(line) && strings.Contains(line[1:], line[:1]):
			kept.WriteString(line[:1] + line[:1])
			size = len(`""`) + strings.Index(line[1:], line[:1])
		default:
			kept.WriteByte(line[0])
		}
		line = line[size:]
	}
	return strings.TrimSpace(kept.String()), inComment
}

// definerOf returns the sign that follows a left side at the start of a line, or "".
func definerOf(line string) string {
	name, rest := cutName(strings.TrimLeft(line, "?!<"))
	if label, after, closed := strings.Cut(rest, ")"); closed && strings.HasPrefix(label, "(") {
		rest = after
	}
	rest = strings.TrimLeft(rest, "> \t")
	switch {
	case strings.HasPrefix(rest, "::="):
		return "::="
	case notation.ArrowLength(rest) > 0, strings.HasPrefix(rest, "=>"), strings.HasPrefix(rest, ":="):
		return notation.Arrow
	case strings.HasPrefix(rest, ":"), name != "" && strings.HasPrefix(rest, "="):
		return rest[:1]
	}
	return ""
}

// cutName splits off the name that starts a text, which may be "". It may have hyphens.
func cutName(text string) (name, rest string) {
	rest = strings.TrimLeftFunc(text, func(r rune) bool { return notation.IsNamePart(r) || r == '-' })
	if strings.HasPrefix(rest, ">") && strings.HasSuffix(text[:len(text)-len(rest)], "-") {
		rest = text[len(text)-len(rest)-1:]
	}
	return text[:len(text)-len(rest)], rest
}

// find returns the number of the first line for which a test holds, or 0.
func (t text) find(holds func(line string) bool) int { return 1 + slices.IndexFunc(t.lines, holds) }

// directive returns the number of the first line that starts with one of the directives, or 0.
func (t text) directive(names ...string) int {
	return t.find(func(line string) bool {
		rest, isDirective := strings.CutPrefix(line, "%")
		name, _ := cutName(rest)
		return isDirective && slices.Contains(names, name)
	})
}

// has reports whether some line holds a part.
func (t text) has(part string) bool {
	return t.find(func(line string) bool { return strings.Contains(line, part) }) > 0
}

func startsWithLetter(text string) bool { return strings.IndexFunc(text, unicode.IsLetter) == 0 }
