package lexer

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Spelling is one way to write an operator.
type Spelling struct {
	Text    string // a symbol or a word
	Kind    Kind   // Infix, Prefix or Postfix
	Op      uint16 // the caller's number for the operator; not 0
	AnyCase bool   // the word is read in any letter case
	Factor  bool   // the prefix operator may start an implied product, as in 2√3
}

// A Keyword is a Spelling that gives way to the user. Any ordinary Spelling outranks
// it, and a word is read as a name wherever it could be one of the user's. So adding a
// Keyword changes the meaning of no statement that had one.
//
// Deprecated: It only connects this package to oppparse. Use oppparse.Language.Vocabulary.
type Keyword struct {
	Spelling
	Place Place
}

// A Place limits where an infix word that is a Keyword is read as an operator.
//
// Deprecated: It only connects this package to oppparse, as Keyword does.
type Place uint8

// The places.
//
// Deprecated: They only connect this package to oppparse, as Keyword does.
const (
	BeforeOperand  Place = iota // before any operand, as in "1 step -2"
	BeforeUnsigned              // not before a sign, which keeps "in" a name in "5 in - 2 in"
	BeforeNumber                // only before a number, and never if the word is the user's
)

// An entry gathers the meanings of one text. A meaning that it lacks is 0.
type entry struct {
	text                   string
	infix, prefix, postfix uint16
	anyCase, factor        bool
	keyword                bool
	place                  Place
	triedLast              bool // it is a symbol that any ordinary one outranks, even a shorter one
}

// converts reports whether e, which may be nil, is a keyword such as "to".
func (e *entry) converts() bool { return e != nil && e.keyword && e.place == BeforeUnsigned }

// A Vocabulary is the set of operators that a Lexer recognises. It never changes, and
// its zero value has none.
type Vocabulary struct {
	// In both lists, the first entry that matches a text is the one that counts.
	words   []entry
	symbols []entry    // by first byte, then those tried last, then longest first
	first   [256]int32 // 1 + the index in symbols of the first that starts with a byte

	oneByte     [utf8.RuneSelf]*entry // the symbols that are one character of ASCII
	firstWord   [256]int32            // 1 + the index in words of the first with a shape
	superscript uint16                // the operator that a run of raised digits is, or 0
}

// NewVocabulary indexes spellings. One text may be both Infix and Prefix, as "-"
// is, or both Infix and Postfix, as "%" is.
func NewVocabulary(spellings []Spelling) *Vocabulary {
	v := &Vocabulary{symbols: make([]entry, 0, len(spellings))}
	for _, s := range spellings {
		v.add(s, false, BeforeOperand)
	}
	v.index()
	return v
}

// With returns a Vocabulary that has the keywords too. A postfix one that is a raised
// digit, such as "⁴", stands for every run of raised digits.
//
// Deprecated: It only connects this package to oppparse. Use oppparse.Language.Vocabulary.
func (v *Vocabulary) With(keywords []Keyword) *Vocabulary {
	withRoom := func(list []entry) []entry { return append(make([]entry, 0, len(list)+len(keywords)), list...) }
	more := &Vocabulary{words: withRoom(v.words), symbols: withRoom(v.symbols), superscript: v.superscript}
	for _, k := range keywords {
		more.add(k.Spelling, true, k.Place)
		first, _ := runeAt(k.Text, 0)
		if k.Kind == Postfix && fromSuperscript(first) != 0 {
			more.superscript = k.Op
		}
	}
	for i := len(v.symbols); i < len(more.symbols); i++ {
		more.symbols[i].triedLast = !v.cannotRead(more.symbols[i].text)
	}
	more.index()
	return more
}

// cannotRead reports whether text starts with an infix symbol, and goes on with what starts no
// operand. That is so for "->", unless the user has declared a prefix operator such as ">>>".
// Such a text has no meaning to lose, so as a keyword it may outrank the shorter symbol.
func (v *Vocabulary) cannotRead(text string) bool {
	head := v.symbol(text)
	if head == nil || head.postfix != 0 || head.text == text {
		return false
	}
	startsOperand := func(e entry) bool { return e.prefix != 0 && strings.HasPrefix(e.text, text[len(head.text):]) }
	return !slices.ContainsFunc(v.symbols, startsOperand)
}

func (v *Vocabulary) add(s Spelling, keyword bool, place Place) {
	list := &v.symbols
	if IsName(s.Text) {
		list = &v.words
	}
	i := slices.IndexFunc(*list, func(e entry) bool { return e.text == s.Text && e.keyword == keyword })
	if i < 0 {
		i = len(*list)
		*list = append(*list, entry{
			text: s.Text, anyCase: s.AnyCase, factor: s.Factor, keyword: keyword, place: place,
		})
	}
	e := &(*list)[i]
	switch s.Kind {
	case Infix:
		e.infix = s.Op
	case Prefix:
		e.prefix = s.Op
	case Postfix:
		e.postfix = s.Op
	}
}

// index puts the symbols in the order in which they are tried, and fills the tables.
func (v *Vocabulary) index() {
	for i, e := range slices.Backward(v.words) {
		v.firstWord[shapeOf(e.text)] = int32(i + 1)
	}
	slices.SortFunc(v.symbols, func(a, b entry) int {
		switch {
		case a.text[0] != b.text[0]:
			return cmp.Compare(a.text[0], b.text[0])
		case a.triedLast == b.triedLast:
			return cmp.Compare(len(b.text), len(a.text))
		case a.triedLast:
			return 1
		}
		return -1
	})
	for i, e := range slices.Backward(v.symbols) {
		v.first[e.text[0]] = int32(i + 1)
		if len(e.text) == 1 && e.text[0] < utf8.RuneSelf {
			v.oneByte[e.text[0]] = &v.symbols[i]
		}
	}
}

// symbol returns the longest symbol that text starts with, or nil.
func (v *Vocabulary) symbol(text string) *entry {
	if text == "" || v.first[text[0]] == 0 {
		return nil
	}
	for i := int(v.first[text[0]]) - 1; i < len(v.symbols) && v.symbols[i].text[0] == text[0]; i++ {
		e := &v.symbols[i]
		if len(e.text) == 1 || strings.HasPrefix(text, e.text) {
			return e
		}
	}
	return nil
}

// word returns the operator that is spelled as name, or nil.
func (v *Vocabulary) word(name string) *entry {
	if name == "" || v.firstWord[shapeOf(name)] == 0 {
		return nil
	}
	for i := int(v.firstWord[shapeOf(name)]) - 1; i < len(v.words); i++ {
		e := &v.words[i]
		if len(e.text) == len(name) && (e.text == name || e.anyCase && strings.EqualFold(e.text, name)) {
			return e
		}
	}
	return nil
}

// spelled returns the operator that text is, as a word or as a symbol, or nil.
func (v *Vocabulary) spelled(text string) *entry {
	return cmp.Or(v.word(text), v.symbol(text))
}

// shapeOf hashes a word by its length and its first letter, in either case. That shows at
// a glance that most names are no operator.
func shapeOf(word string) byte {
	const letterBits = 5 // which an ASCII letter has alike in both cases
	shape := byte(len(word) << letterBits)
	if word[0] < utf8.RuneSelf {
		shape |= word[0] % (1 << letterBits)
	}
	return shape
}

// defaultVocabulary returns the operators of a Lexer that was given none.
var defaultVocabulary = func() *Vocabulary { return new(Vocabulary) }

// RegisterDefault supplies the Vocabulary of every Lexer that has none of its own.
// Package oppparse calls it when it is initialized, with the standard operators, as a
// decoder registers with package image. Other callers have no need of it.
//
// Deprecated: It only connects this package to oppparse.
func RegisterDefault(vocabulary func() *Vocabulary) { defaultVocabulary = vocabulary }
