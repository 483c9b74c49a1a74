package plain

import (
	"slices"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// latexCommand returns the command that starts text: a backslash, and then letters or one sign.
func latexCommand(text string) string {
	isLetter := func(r rune) bool { return r <= unicode.MaxASCII && unicode.IsLetter(r) }
	size := len(text) - len(strings.TrimLeftFunc(text[1:], isLetter))
	if size == 1 && len(text) > 1 && text[1] <= unicode.MaxASCII && text[1] != '\n' {
		size++
	}
	return text[:size]
}

// latexCommands returns the set of the commands in a text.
func latexCommands(text string) map[string]bool {
	commands := map[string]bool{}
	for at := strings.IndexByte(text, '\\'); at >= 0; at = strings.IndexByte(text, '\\') {
		command := latexCommand(text[at:])
		commands[command] = true
		text = text[at+len(command):]
	}
	return commands
}

// plainSpelling returns what the plain notation has for a command, if it has something.
func plainSpelling(command string) (spelling string, known bool) {
	switch command[1:] {
	case "to", "rightarrow", "longrightarrow":
		return " " + notation.Arrow + " ", true
	case "mid", "vert":
		return " | ", true
	case "epsilon", "varepsilon":
		return "ε", true
	case "lambda":
		return "λ", true
	case "{", "}", "_", "$":
		return command[1:], true
	case "#", "%", "&":
		return "'" + command[1:] + "'", true
	case "\\", ",", ";", ":", " ", "quad", "qquad":
		return " ", true
	case "text", "textrm", "textbf", "texttt", "textit", "mathrm", "mathbf", "mathtt", "mathit", "[", "]", "!":
		return "", true
	}
	return command, false
}

// fromLaTeX returns a text in the plain notation for one that was written for LaTeX, and any
// other text as it is. Lines keep their numbers.
func (r *reader) fromLaTeX(text string) string {
	commands := latexCommands(text)
	hasLaTeXArrow := commands[`\to`] || commands[`\rightarrow`] || commands[`\longrightarrow`]
	if !hasLaTeXArrow || HasArrow(text) {
		return withoutLaTeXSigns(text, commands)
	}
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, r.latexLine(strings.TrimSpace(line), len(lines)+1))
	}
	return strings.Join(lines, "\n")
}

// withoutLaTeXSigns reads \mid and \epsilon in a text that has ordinary arrows. Beside other
// commands, in quotes, in a declaration or beside a | they may be terminals, so there they stay.
func withoutLaTeXSigns(text string, commands map[string]bool) string {
	signs := []string{`\mid`, `\epsilon`, `\varepsilon`}
	for command := range commands {
		if !slices.Contains(signs, command) {
			return text
		}
	}
	if len(commands) == 0 || commands[`\mid`] && strings.Contains(text, notation.Bar) {
		return text
	}
	for line := range strings.Lines(text) {
		isDeclared := notation.IsDirective(strings.TrimSpace(line)) && strings.Contains(line, `\`)
		if isDeclared || strings.Contains(line, `'\`) || strings.Contains(line, `"\`) {
			return text
		}
	}
	return strings.NewReplacer(`\mid`, " | ", `\epsilon`, "ε", `\varepsilon`, "ε").Replace(text)
}

// latexLine translates one line, without the marks that only lay it out.
func (r *reader) latexLine(line string, number int) string {
	isLayout := strings.HasPrefix(line, `\begin{`) || strings.HasPrefix(line, `\end{`)
	if isLayout && !strings.Contains(line, `\to`) || strings.HasPrefix(line, "% ") {
		return ""
	}
	// A lone $ is the end marker, and pairs of them delimit formulas.
	inFormula := (strings.Count(line, "$")-strings.Count(line, `\$`))%2 == 0
	var (
		plain strings.Builder
		word  = -1 // where the argument of a command such as \text starts in plain, if one is open
	)
	for line != "" {
		size := 1
		switch c := line[0]; {
		case c == '\\':
			command := latexCommand(line)
			size = len(command)
			spelling := r.spellCommand(command, number)
			plain.WriteString(spelling)
			if spelling == "" && strings.HasPrefix(line[size:], "{") {
				size++
				word = plain.Len()
			}
		case c == '}' && word >= 0:
			r.keepWhole(plain.String()[word:])
			word = -1
		case c == '&', c == '~':
			plain.WriteByte(' ')
		case c != '$' || !inFormula:
			plain.WriteByte(c)
		}
		line = line[size:]
	}
	return plain.String()
}

// spellCommand is plainSpelling, but makes a terminal of a command that it does not know.
func (r *reader) spellCommand(command string, line int) string {
	spelling, known := plainSpelling(command)
	if !known && notation.CheckName(line, command) == nil {
		r.DeclareToken(command)
		r.Warn(line, "the LaTeX command "+command+" is read as a terminal", "write the sign itself in its place")
	}
	return spelling
}

// keepWhole declares what stands in \text{...} or the like, if that is one word.
func (r *reader) keepWhole(text string) {
	text = strings.TrimSpace(text)
	if text != "" && notation.IsWord(text) {
		r.DeclareToken(text)
	}
}

// warnOfLaTeX warns of the commands that withoutLaTeXSigns has left as terminals.
func (r *reader) warnOfLaTeX() {
	for _, rule := range r.Rules {
		for _, w := range rule.Right {
			if slices.Contains([]string{`\to`, `\mid`, `\epsilon`, `\varepsilon`}, w) && !r.isWhole(w) {
				r.Warn(rule.Line, w+" is read as a terminal, and not as LaTeX",
					"write ->, | or eps for the notation, or put a terminal in quotes")
			}
		}
	}
}

// HasArrow reports whether a text has one of the usual arrows anywhere.
func HasArrow(text string) bool {
	for at := range len(text) {
		if notation.ArrowLength(text[at:]) > 0 {
			return true
		}
	}
	return false
}
