package repl_test

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/repl"
)

// runLong returns all that a script of long lines writes.
func runLong(t *testing.T, config repl.Config, script string) string {
	var all bytes.Buffer
	config.Out, config.Err = &all, &all
	session := repl.New(config)
	if err := session.Run(t.Context(), "long", strings.NewReader(script)); err != nil {
		t.Fatal(err)
	}
	session.Finish(t.Context())
	return all.String()
}

// longSum returns over a mebibyte of terms of several shapes, and their sum.
func longSum(r *rand.Rand) (string, *big.Int) {
	var text strings.Builder
	text.WriteString("0")
	sum := new(big.Int)
	for text.Len() <= 1<<20 {
		a, b := r.Int64N(1e9), r.Int64N(1e9)
		terms := [...]struct {
			format string
			value  int64
		}{
			{"+%d+%d", a + b}, {" - %d -%d", -a - b}, {"-(%d + %d)", -a - b}, {" + %d * -%d", -a * b},
			{"+%de+1+%d0e-1", 10*a + b}, {"+2(%d - %d)", 2 * (a - b)}, {"+%d^+1+%d/3*3", a + b},
		}
		term := terms[r.IntN(len(terms))]
		fmt.Fprintf(&text, term.format, a, b)
		sum.Add(sum, big.NewInt(term.value))
	}
	return text.String(), sum
}

func TestLongSum(t *testing.T) {
	text, sum := longSum(rand.New(rand.NewPCG(1, 20)))
	got := runLong(t, repl.Config{}, "7\nx = "+text+"\nans\nx\n:unset x\n"+text+"\n:vars\n")
	if want := fmt.Sprintf("7\n7\n%d\n%[1]d\nans = %[1]d\n", sum); got != want {
		t.Errorf("got %.300q, want %q", got, want)
	}
}

func TestTimeLimitCoversTheReadingOfALongLine(t *testing.T) {
	// Only the reading can run out of time, since the bracket at the end fails the parse.
	line := "x = " + strings.Repeat("y + ", 300_000) + "y)"
	got := runLong(t, repl.Config{}, "x = 1\n:timeout 1ms\n"+line+"\n:timeout 0\nx\n")
	if !strings.Contains(got, "the statement ran past the time limit") || strings.HasSuffix(got, "\n1\n") {
		t.Errorf("got %.400q", got)
	}
}

func TestLineThatIsTooSlowToReadIsDroppedWhole(t *testing.T) {
	line := "x = " + strings.Repeat("1 + ", 2_000_000) + "\\\n2"
	got := runLong(t, repl.Config{JSON: true}, ":timeout 1us\n"+line+"\n:timeout 0\n3\n")
	records := strings.Split(strings.TrimSpace(got), "\n")
	last := records[len(records)-1]
	if !strings.Contains(got, "time limit (--timeout)") || strings.Contains(got, `"input":"2"`) ||
		len(got) > 2000 || !strings.HasPrefix(last, `{"line":5,"input":"3","value":"3"`) {
		t.Errorf("got %.900s", got)
	}
}
