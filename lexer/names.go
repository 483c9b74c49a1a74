package lexer

import "strings"

// Names tells a Lexer what the names of a session mean. The user's own names outrank
// every Keyword, and every notation that is spelled with letters.
//
// Names that also have the method IsUnit(word string) bool, as an eval.Env has, make a unit
// bind tightly to its number, as in "100 km / 2 h".
type Names interface {
	// HasVariable reports whether the user has assigned to name, or has tried to.
	HasVariable(name string) bool
	// HasFunction reports whether the user has defined name, or has tried to.
	HasFunction(name string) bool
	// Accepts reports whether the function, the user's or a built-in, exists and can
	// be called with that many arguments.
	Accepts(function string, arguments int) bool
}

// A scope is what the statement being read says about its own names. Few statements
// raise the question, so it is filled in on demand.
type scope struct {
	defines bool            // the statement defines a function
	names   map[string]bool // its parameters, and the names that stand before an "="
}

// isVariable reports whether name is a variable of the session or of this statement.
func (l *Lexer) isVariable(name string) bool {
	return l.Names != nil && l.Names.HasVariable(name) || l.ownScope().names[name]
}

// isFunction reports whether name is a function of the session, or the one being defined.
func (l *Lexer) isFunction(name string) bool {
	if l.Names != nil && l.Names.HasFunction(name) {
		return true
	}
	return l.ownScope().defines && l.tokens[0].In(l.src) == name
}

// namesAreOpen reports whether any word might turn out to be the user's. That is so in
// the body of a function, which finds its names when it is called: "f(a) = 12x3" may use a
// variable x3. It ends once the statement has used a keyword, since it then has no meaning
// without keywords.
func (l *Lexer) namesAreOpen() bool { return !l.usedKeyword && l.ownScope().defines }

// mayBeVariable reports whether name is, or might become, a variable of the user's.
func (l *Lexer) mayBeVariable(name string) bool { return l.isVariable(name) || l.namesAreOpen() }

func (l *Lexer) ownScope() *scope {
	if !l.scopeKnown {
		l.scopeKnown = true
		l.scope.defines = false
		clear(l.scope.names)
		l.findParameters()
		l.findTargets()
	}
	return &l.scope
}

func (s *scope) add(name string) {
	if s.names == nil {
		s.names = map[string]bool{}
	}
	s.names[name] = true
}

// findParameters looks for "f(a, b) =" at the start of the statement. It goes by the
// tokens so far, since a well-formed head raises no question about names.
func (l *Lexer) findParameters() {
	if len(l.tokens) == 0 || l.tokens[0].Kind != Call {
		return
	}
	end := 2
	for end < len(l.tokens) && (l.tokens[end].Kind == Name || l.tokens[end].Kind == Comma) {
		end++
	}
	if end+1 >= len(l.tokens) || l.tokens[end].Kind != Close || l.text(end+1) != "=" {
		return
	}
	l.scope.defines = true
	for _, token := range l.tokens[2:end] {
		if token.Kind == Name {
			l.scope.add(token.In(l.src))
		}
	}
}

// findTargets collects the names that stand before an "=" anywhere in the statement,
// which includes the part that is still to be read, as k does in "2k for k = 1..3". In
// the brackets of solve it takes the name after "for" instead, as in "solve(2t = 10 for t)".
func (l *Lexer) findTargets() {
	depth, lastWord := 0, ""
	var solves []int // the depths of the calls of solve that are open
	for at := 0; at < len(l.src); {
		r, size := runeAt(l.src, at)
		switch {
		case r == '#', r == ';' && (depth <= 0 || l.Mark != MarkComma):
			return
		case l.startsText(at):
			end, _ := textEnd(l.src, at)
			size = end - at
		case isOpening(r):
			depth++
			if l.isSolve(lastWord) {
				solves = append(solves, depth)
			}
			lastWord = ""
		case isClosing(r):
			if len(solves) > 0 && solves[len(solves)-1] == depth {
				solves = solves[:len(solves)-1]
			}
			depth--
		case startsName(r):
			size = skip(l.src, at, continuesName) - at
			word, inSolve := l.src[at:at+size], len(solves) > 0
			if inSolve && strings.EqualFold(lastWord, "for") || !inSolve && l.assignsAt(at+size) {
				l.scope.add(word)
			}
			lastWord = word
		}
		at += size
	}
}
