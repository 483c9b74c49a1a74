package grammar_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

// checkAnyText requires a grammar that can be written and read again, or an error on a
// line of the text. Neither may bring a control character to the terminal.
func checkAnyText(t *testing.T, read ReadFunc, text string) {
	t.Helper()
	g, warnings, err := read(text)
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		warnings = []grammar.Warning{{Line: e.Line, Message: e.Message, Hint: e.Hint}}
	} else {
		CheckWriting(t, g)
		warnings = append(warnings, grammar.Warning{Line: 1, Message: g.Line()})
	}
	for _, w := range warnings {
		if w.Line < 1 || w.Line > 1+strings.Count(text, "\n") ||
			strings.ContainsFunc(w.Message+w.Hint, unicode.IsControl) {
			t.Errorf("%#v", w)
		}
	}
	if t.Failed() {
		t.Fatalf("the text is %q", text)
	}
}

// A sample is the way to one reader, with the start of a text for it, and scraps of its
// notation apart by @.
type sample struct {
	read          ReadFunc
	start, scraps string
}

const plainScraps = "S@A@a@b@ @ @ @->@→@|@'@\"@\n@\nS -> @\nA -> @\n%left @\n%token @%prec @$@#@/*@*/@<@>@eps@\xff" +
	"@.@;@,@/@∣@Λ@(@)@{@}@*@-@\n%spelling letters\n@\n%spelling words\n@\n%augmented\n@=>@𝐴@⟨@⟩"

var samples = map[string]sample{
	"plain": {File(""), "S -> ", plainScraps},
	"named": {File("g.ebnf"), "S -> ", plainScraps},
	"typed": {grammar.ReadLine, "S -> ", strings.ReplaceAll(plainScraps, "\n", ";")},
	"ISO":   {File("g.ebnf"), "s = 'a'", "s@t@ @ @,@;@\nt = @'b'@\"@(@)@[@]@{@}@|@-@2 * @?@(*@*)@...@/@ε@\x1b@eps@$"},
	"W3C": {File("g.ebnf"), "s ::= ", "s@<t>@ @ @\n<t> ::= @'b'@(@)@[@]@a-c@^@#x9@#x@|@-@*@+@?@/*@*/@;@.@\n" +
		"%token @%"},
	"yacc": {File("g.y"), "%%\ns : ",
		"s@a@ @ @:@;@|@'a'@\"a\"@'@\"@\\@{@}@%prec @%left @%token @%start @%%@<@>@[@]@\n@eps@\x1b@/*"},
	"JFLAP": {File("g.jff"), "<structure><production><left>S</left><right>",
		"a@S@ @&lt;@&#9;@'@\"@.@;@/@ε@Λ@<@</right></production></structure>"},
}

func TestScraps(t *testing.T) {
	for _, s := range samples {
		scraps := strings.Split(s.scraps, "@")
		r := rand.New(rand.NewPCG(1, 7))
		for range 3000 {
			text := s.start
			for range r.IntN(16) {
				text += scraps[r.IntN(len(scraps))]
			}
			checkAnyText(t, s.read, text)
		}
	}
}

func fuzzReader(f *testing.F, names ...string) {
	for _, name := range names {
		f.Add(samples[name].start + strings.ReplaceAll(samples[name].scraps, "@", ""))
	}
	f.Fuzz(func(t *testing.T, text string) { checkAnyText(t, samples[names[0]].read, text) })
}

func FuzzPlain(f *testing.F) {
	f.Add("E → TE'\nE' → +TE' / Λ\nT → (E) / id")
	f.Add("%left +\nS -> a B .\nB -> B + B | .")
	fuzzReader(f, "plain")
}

func FuzzTyped(f *testing.F) {
	f.Add("%left +; E → E+T | T, T → id ';'")
	fuzzReader(f, "typed")
}

func FuzzEBNF(f *testing.F) {
	f.Add(`a b = {"a"}, [c - "x"], 2 * ? b ?; c = "x" | ... | "z";`)
	f.Add("s ::= [a-c]+ (t | #x41)? [^x]*\nt ::= 'b'")
	fuzzReader(f, "ISO", "W3C")
}

func FuzzYacc(f *testing.F) {
	f.Add("%{ int n; %}\n%token <n> A \"a\"\n%left '+'\n%%\ns[r] : s '+' { f(); } A %prec A | %empty ;\n%%")
	fuzzReader(f, "yacc")
}

func FuzzJFLAP(f *testing.F) {
	f.Add("<structure><type>grammar</type><production><left>S</left><right>aS</right></production></structure>")
	fuzzReader(f, "JFLAP")
}
