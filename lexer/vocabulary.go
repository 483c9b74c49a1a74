package lexer

import (
	"slices"
	"strings"
)

// A Spelling is one way to write an operator.
type Spelling struct {
	Text    string // a symbol or a word
	Kind    Kind   // Infix, Prefix or Postfix
	Op      uint16 // the caller's number for the operator; not 0
	AnyCase bool   // the word is read in any letter case
	Factor  bool   // the prefix operator may start an implied product, as in 2√3
}

// An entry gathers the meanings of one text. A meaning that it lacks is 0.
type entry struct {
	text                   string
	infix, prefix, postfix uint16
	anyCase, factor        bool
}

// A Vocabulary is the set of operators that a Lexer recognises. It never changes.
type Vocabulary struct {
	words   []entry
	symbols []entry    // by first byte, then longest first
	first   [256]int32 // 1 + the index in symbols of the first that starts with a byte
}

// NewVocabulary indexes spellings. One text may be both Infix and Prefix, as "-"
// is, or both Infix and Postfix, as "%" is.
func NewVocabulary(spellings []Spelling) *Vocabulary {
	v := &Vocabulary{symbols: make([]entry, 0, len(spellings))}
	for _, s := range spellings {
		list := &v.symbols
		if IsName(s.Text) {
			list = &v.words
		}
		i := slices.IndexFunc(*list, func(e entry) bool { return e.text == s.Text })
		if i < 0 {
			i = len(*list)
			*list = append(*list, entry{text: s.Text, anyCase: s.AnyCase, factor: s.Factor})
		}
		switch e := &(*list)[i]; s.Kind {
		case Infix:
			e.infix = s.Op
		case Prefix:
			e.prefix = s.Op
		case Postfix:
			e.postfix = s.Op
		}
	}
	slices.SortFunc(v.symbols, func(a, b entry) int {
		if a.text[0] != b.text[0] {
			return int(a.text[0]) - int(b.text[0])
		}
		return len(b.text) - len(a.text)
	})
	for i, e := range slices.Backward(v.symbols) {
		v.first[e.text[0]] = int32(i + 1)
	}
	return v
}

// symbol returns the longest symbol that text starts with, or nil.
func (v *Vocabulary) symbol(text string) *entry {
	if text == "" {
		return nil
	}
	for i := int(v.first[text[0]]) - 1; i >= 0 && i < len(v.symbols) && v.symbols[i].text[0] == text[0]; i++ {
		if e := &v.symbols[i]; len(e.text) == 1 || strings.HasPrefix(text, e.text) {
			return e
		}
	}
	return nil
}

// word returns the operator that is spelled as name, or nil.
func (v *Vocabulary) word(name string) *entry {
	for i := range v.words {
		e := &v.words[i]
		if len(e.text) == len(name) && (e.text == name || e.anyCase && strings.EqualFold(e.text, name)) {
			return e
		}
	}
	return nil
}
