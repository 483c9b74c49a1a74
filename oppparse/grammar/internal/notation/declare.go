package notation

import (
	"slices"
	"strconv"
	"strings"
)

// A Spelling says how symbols that run together are told apart. The zero value leaves that
// to the reader.
type Spelling string

// These are the arguments of %spelling.
const (
	Letters Spelling = "letters"
	Words   Spelling = "words"
)

// QuoteHint goes with a word that has a meaning of its own where a terminal was due.
const QuoteHint = "put it in quotes if it is a terminal"

var keywords = []string{
	"%left", "%right", "%nonassoc", "%precedence", "%token", "%start", "%augmented", "%spelling", "%ebnf",
	"%expect", "%expect-rr",
}

// IsKeyword reports whether a word starts a declaration that Declare knows.
func IsKeyword(word string) bool { return slices.Contains(keywords, word) }

// Declare takes in a line that starts with a directive or %%.
func (g *Grammar) Declare(l Line) error {
	keyword, names := l.Words[0], l.Words[1:]
	switch keyword {
	case "%left", "%right", "%nonassoc", "%precedence":
		return g.declareLevel(Level{keyword, names, l.Number})
	case "%token":
		g.declareTokens(names)
	case "%start":
		if len(names) != 1 {
			return Fault(l.Number, "%start takes one nonterminal", "for example %start S")
		}
		return g.DeclareStart(l.Number, names[0])
	case "%augmented":
		if len(names) > 0 {
			return Fault(l.Number, "%augmented stands alone on its line", "it speaks of the first rule")
		}
		g.augmentedLine = l.Number
	case "%spelling":
		spelling := Spelling(strings.Join(names, " "))
		if spelling != Letters && spelling != Words {
			return Fault(l.Number, "%spelling takes letters or words", "for example %spelling letters")
		}
		if g.Spelling != "" && g.Spelling != spelling {
			return Fault(l.Number, "the spelling is declared in two ways", "one holds for the whole grammar")
		}
		g.Spelling = spelling
	case "%expect", "%expect-rr":
		count, err := strconv.Atoi(strings.Join(names, " "))
		if err != nil || count < 0 {
			return Fault(l.Number, keyword+" takes a number of conflicts", "for example "+keyword+" 1")
		}
		g.Expect(keyword, count)
	case "%ebnf":
		return Fault(l.Number, "%ebnf must start a line of its own, or the rules that are typed in", "")
	case "%%":
	default:
		return Fault(l.Number, "unknown declaration "+keyword, "the declarations are "+strings.Join(keywords, " "))
	}
	return nil
}

func (g *Grammar) declareLevel(level Level) error {
	if len(level.Names) == 0 {
		return Fault(level.Line, level.Keyword+" names no terminal", "for example "+level.Keyword+" + -")
	}
	for _, name := range level.Names {
		if name == Bar || name == Arrow || name == End || IsEmptyString(name, false) || IsDirective(name) {
			return Fault(level.Line, name+" cannot have a precedence", QuoteHint)
		}
	}
	g.Levels = append(g.Levels, level)
	return nil
}

// declareTokens takes the names of a %token line. As in bison, %token NUM "number" gives
// an alias, which here serves only in sentences.
func (g *Grammar) declareTokens(names []string) {
	for _, name := range names {
		g.DeclareToken(name)
	}
	if len(names) == 2 && !IsQuoted(names[0]) && IsQuoted(names[1]) && Unquote(names[1]) != "" {
		g.Aliases = append(g.Aliases, Alias{names[0], Unquote(names[1])})
	}
}

// DeclareToken records that a name is meant as one terminal.
func (g *Grammar) DeclareToken(name string) {
	if g.Tokens == nil {
		g.Tokens = map[string]bool{}
	}
	g.Tokens[name] = true
}

// DeclareStart names the start symbol, which is otherwise the first left side.
func (g *Grammar) DeclareStart(line int, name string) error {
	if g.Start != "" && g.Start != name {
		return Fault(line, "there are two start symbols, "+g.Start+" and "+name,
			"start at a new nonterminal that has each of them as an alternative")
	}
	g.Start = name
	g.startLine = line
	return nil
}

// Expect records the count that follows %expect or %expect-rr.
func (g *Grammar) Expect(keyword string, count int) {
	if g.Expected == nil {
		g.Expected = &Conflicts{}
	}
	if keyword == "%expect" {
		g.Expected.ShiftReduce = count
	} else {
		g.Expected.ReduceReduce = count
	}
}

// IsAugmented reports whether %augmented has been declared.
func (g *Grammar) IsAugmented() bool { return g.augmentedLine > 0 }
