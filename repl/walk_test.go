package repl

import (
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/prompt"
)

// walkOf types lines at a prompt that has a terminal, and returns the walk of the last.
func walkOf(t *testing.T, config Config, lines ...string) prompt.Slides {
	t.Helper()
	driver := newDemonstration(config, 80)
	driver.scripts.stage.open = true
	var slides prompt.Slides
	var messages strings.Builder
	for _, line := range lines {
		slides = driver.enter(t.Context(), line, io.Discard, &messages).Slides
	}
	if slides == nil {
		t.Fatalf("%.100q gives no walk:\n%s", lines, &messages)
	}
	return slides
}

var inkCode = regexp.MustCompile("\x1b\\[([0-9;]*)m")

// stepText returns a step at 80 by 24, without inks and with one space between words.
// Steps count from 1, or back from the end if negative.
func stepText(slides prompt.Slides, step int) string {
	index := step - 1
	if step < 0 {
		index = slides.Len() + step
	}
	var text strings.Builder
	for _, row := range slides.Draw(index, 80, 24) {
		text.WriteString(strings.Join(strings.Fields(inkCode.ReplaceAllString(row, "")), " ") + "\n")
	}
	return text.String()
}

// The expected rows were worked out from the textbook's tables for these grammars.
func TestWalkShowsEachPartOfAStep(t *testing.T) {
	const expr, ll1 = ":grammar example expr", ":grammar example expr-ll1"
	for _, test := range []struct {
		lines []string
		step  int
		want  []string
	}{
		{[]string{":walk 1+2*3"}, 1, []string{
			"step 1 of 11", "stack $\n", "input 1 + 2 * 3 $", "$ < < [<] acc",
		}},
		{[]string{":walk 1+2*3"}, 6, []string{
			"stack $ E + E\n", "input * 3 $", "+ < *, so shift", "why * binds tighter than +",
			"+ * id $ E + E\n", "+ > [<] < > | |\n", "* > > < > 1 2\n",
		}},
		{[]string{":walk 1+2*3"}, 9, []string{"stack $ E + [E * E]", "reduce E -> E * E", "* > > < [>]"}},
		{[]string{":walk 1+2*3"}, -1, []string{"action accept", "[acc]", " 1 E * E\n", "2 3\n"}},
		{[]string{":walk (1"}, -1, []string{"action error", "blank cell: ( then $", "[.]", "\nerror "}},
		{[]string{":walk 1 + * 2"}, -1, []string{"no rule fits the handle", "\nerror "}},
		{[]string{expr, ":grammar walk op id + id"}, 3, []string{"stack $ F\n", "$ < +, so shift", "$ [<]"}},
		{[]string{expr, ":grammar walk slr id * id"}, 4, []string{"stack 0 T 2\n", "2 r2[s7]"}},
		{[]string{expr, ":grammar walk slr id * id"}, 7, []string{"0 [T 2 * 7 F 10]", "[r3]", " T * F\n"}},
		{[]string{expr, ":grammar walk lalr id id"}, -1, []string{"[5, id] is blank", "[.]", "error expected"}},
		{[]string{expr, ":grammar walk sr id + id"}, 2, []string{"stack $ [id]", "6 [F -> id]"}},
		{[]string{ll1, ":grammar walk ll1 id"}, 2, []string{"expand T -> F T'", "[4]", " [T] E'\n"}},
		{[]string{ll1, ":grammar walk ll1 id"}, 6, []string{"expand E' -> eps", "[3]", " T [E']\n", "id eps\n"}},
		{[]string{":grammar example backtrack", ":grammar walk rd c a d"}, 5, []string{"backtrack", "a [b]\n"}},
		{[]string{":grammar example backtrack", ":grammar walk rd c a d"}, 6, []string{"[A -> a]", "c [A] d\n"}},
	} {
		got := stepText(walkOf(t, Config{ASCII: true}, test.lines...), test.step)
		for _, want := range test.want {
			if !strings.Contains(got, want) {
				t.Errorf("step %d of %q lacks %q:\n%s", test.step, test.lines, want, got)
			}
		}
	}
}

func TestWalkFitsEveryScreen(t *testing.T) {
	walks := [][]string{
		{":walk -2^2 + sqrt(2)"},
		{":walk max(1, 2 < 3 or not 4!, 5 mod 6 << 7 & ~8 | 9 // 2^3)"},
		{":walk " + strings.Repeat("(", 30) + strings.Repeat("語", 30) + " + 1"},
		{":walk " + strings.Repeat("1+", 150) + "1"},
		{":grammar example balanced", ":grammar walk lr1 a a b b a b"},
		{":grammar example ambiguous", ":grammar walk op id + id * id"},
		{":grammar example palindromes", ":grammar walk rd a b b b a"},
		{":grammar example expr-ll1", ":grammar walk ll1 ( ( id + id ) * id ) id"},
	}
	sizes := [][2]int{{80, 24}, {200, 60}, {50, 18}, {49, 17}, {30, 10}, {12, 30}, {7, 7}, {1, 1}}
	for _, lines := range walks {
		for _, config := range []Config{{Color: true}, {ASCII: true}} {
			slides := walkOf(t, config, lines...)
			for index := slides.Len() - 1; index >= 0; index -= 1 + slides.Len()/20 {
				for _, size := range sizes {
					rows := slides.Draw(index, size[0], size[1])
					for i, row := range rows {
						if i >= size[1] || draw.Width(row) > size[0] {
							t.Fatalf("%q overflows %v:\n%s", lines, size, strings.Join(rows, "\n"))
						}
					}
				}
			}
		}
	}
}

// Most of these sentences are wrong, and some methods refuse some grammars outright.
func TestEveryMethodWalksToItsVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for example, terminals := range map[string]string{
		"expr": "id id + * ( )", "expr-ll1": "id id + * ( )", "ambiguous": "id id + *",
		"balanced": "a b", "palindromes": "a b", "backtrack": "c a b d",
	} {
		driver := newDemonstration(Config{}, 80)
		driver.scripts.stage.open = true
		driver.enter(t.Context(), ":grammar example "+example, io.Discard, io.Discard)
		words, walked := strings.Fields(terminals), 0
		for _, method := range slices.Repeat(strings.Fields("op rd ll1 lr0 slr lalr lr1 sr"), 5) {
			line := ":grammar walk " + method
			for range random.IntN(5) {
				line += " " + words[random.IntN(len(words))]
			}
			var messages strings.Builder
			slides := driver.enter(t.Context(), line, io.Discard, &messages).Slides
			if slides == nil {
				continue
			}
			walked++
			for index := range slides.Len() {
				slides.Draw(index, 80, 24)
			}
			verdict := "action accept"
			if strings.Contains(messages.String(), "error") {
				verdict = "action error"
			}
			if last := stepText(slides, -1); !strings.Contains(last, verdict) {
				t.Errorf("%s with %s does not end in %q:\n%s", line, example, verdict, last)
			}
		}
		if walked == 0 {
			t.Errorf("%s was never walked", example)
		}
	}
}

func TestWalkInASCIIWithoutColour(t *testing.T) {
	slides := walkOf(t, Config{ASCII: true}, ":walk "+strings.Repeat("-", 12)+"2 * (3 + 4)")
	beyondASCII := func(r rune) bool { return r > unicode.MaxASCII }
	colour := regexp.MustCompile(`[\[;][349][0-9][;m]`)
	for index := range slides.Len() {
		text := strings.Join(slides.Draw(index, 80, 24), "\n")
		if strings.ContainsFunc(text, beyondASCII) || colour.MatchString(text) {
			t.Fatalf("step %d is %q", index+1, text)
		}
	}
}

func TestWalkKeepsUsersTextFromTheTerminal(t *testing.T) {
	text := strings.Join(walkOf(t, Config{}, ":walk 1 # \x1b[2J\u202e").Draw(0, 80, 24), "\n")
	if strings.ContainsAny(inkCode.ReplaceAllString(text, ""), "\x1b\u202e") {
		t.Errorf("got %q", text)
	}
}

func TestWalkAwayFromATerminalIsTheTrace(t *testing.T) {
	run := func(config Config, script string) string {
		var out strings.Builder
		config.Out, config.Err = &out, io.Discard
		session := New(config)
		if err := session.Run(t.Context(), "", strings.NewReader(script)); err != nil {
			t.Fatal(err)
		}
		if err := session.Finish(t.Context()); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	const script = ":walk 1+2*3\n:walk (1\n:grammar example expr\n:grammar walk slr id + id\n"
	for _, config := range []Config{{}, {JSON: true}} {
		got := strings.ReplaceAll(run(config, script), "walk", "trace")
		want := run(config, strings.ReplaceAll(script, "walk", "trace"))
		column := regexp.MustCompile(`"column":\d+`) // the longer word moves the place of the error
		got, want = column.ReplaceAllString(got, ""), column.ReplaceAllString(want, "")
		if got != want || !strings.Contains(got, "shift") {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}
