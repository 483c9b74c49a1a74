package repl

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/share"
	"opcalc/repl/internal/source"
)

// eagerSharing tries after every line or two, with parts of a few lines.
var eagerSharing = share.Policy{Helpers: 4, PartSize: 48, PartTimeout: time.Hour, MinBackoff: 1, MaxBackoff: 2}

var noSharing = share.Policy{MinBackoff: 1 << 20}

func sharingSession(config Config, how share.Policy) *Session {
	session := New(config)
	session.scripts.sharing = how
	return session
}

// In these lines # stands for a random amount. A helper can run the first list, at least
// for as long as the second has not changed a name.
var (
	ordinaryLines = []string{
		"#", "#", "#", "-#", "# + # * 3", "(# - #) * 7", "#; #", "", "\t", "x * #", "f(#)", "# + 10%", "ans + #",
	}
	eventfulLines = []string{
		"x = #", "x = sqrt(#)", "x = 3 km", "x = 1/0", "x = 20%", "80 + x", "x += 1", "(x = #) + 1", "x = 7^30",
		"f(a) = a * #", "f(a) = x = a", "f(a) = a + ans", "f(a) = (", ":unset f", ":unset x", ":reset",
		"m = #", "m = pi", ":unset m", "100 / 2 m", "5 km to m", "2 m + 30 cm", "hex = pi", "255 to hex",
		"to = 3", "2 to", "sqrt 16", "sqrt(a, b) = a", "ans", "_ * 2", "if(1, 2, ans)", "sum(k * x for k = 1..4)",
		"1/0", "2 +", "nothing", "2024-01-15", "(#)", "$#", "€#", "1,234", "1,5", "#N/A", "# \\", "\\", "\xa35",
		"1/3", "sqrt(#)", "sin(pi)", "1e-1200", "123456789012345678901234567890.5", "k^2 for k = 1..3",
		":precision 5", ":places 2", ":max-digits 20", ":decimal-mark comma", ":decimal-mark point", ":vars",
		":warnings off", ":warnings error", ":warnings on", ":trace on", ":trace off", ":timeout 1h",
		":infixl <> like + max", "# <> #", "exit = 2", "exit", "1\r2",
	}
)

func randomScript(r *rand.Rand) string {
	var script strings.Builder
	script.WriteString("x = 2\nf(a) = a + 1\n")
	end := []string{"\n", "\r\n"}[r.IntN(2)]
	// A few kinds of event in each script make it likely that they meet, and that a total is left.
	events := make([]string, 1+r.IntN(6))
	for i := range events {
		events[i] = eventfulLines[r.IntN(len(eventfulLines))]
	}
	for range 120 {
		line := ordinaryLines[r.IntN(len(ordinaryLines))]
		if r.IntN(8) == 0 {
			line = events[r.IntN(len(events))]
		}
		for line != "#N/A" && strings.Contains(line, "#") {
			line = strings.Replace(line, "#", fmt.Sprintf("%d.%02d", r.IntN(1000), r.IntN(100)), 1)
		}
		script.WriteString(line + end)
	}
	return script.String() + "ans"
}

// transcript returns all that a script writes, with both streams in one, and whether it failed.
func transcript(t *testing.T, config Config, how share.Policy, script io.Reader) string {
	var all bytes.Buffer
	config.Out, config.Err = &all, &all
	session := sharingSession(config, how)
	if err := session.Run(t.Context(), "script", script); err != nil {
		t.Fatal(err)
	}
	if err := session.Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintln(all.String(), session.Failed())
}

func openScript(t *testing.T, script string) *os.File {
	path := filepath.Join(t.TempDir(), "script")
	if err := os.WriteFile(path, []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}

// A trickle is a stream that comes in reads of random sizes.
type trickle struct {
	io.Reader
	sizes *rand.Rand
}

func (r trickle) Read(p []byte) (int, error) {
	return r.Reader.Read(p[:min(len(p), 1+r.sizes.IntN(200))])
}

func TestSharedLinesComeOutAsInOrder(t *testing.T) {
	t.Parallel()
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 20))
		script := randomScript(r)
		config := Config{JSON: r.IntN(3) == 0, Sum: r.IntN(3) == 0, FailFast: r.IntN(8) == 0}
		want := transcript(t, config, noSharing, strings.NewReader(script))
		got := transcript(t, config, eagerSharing, trickle{strings.NewReader(script), r})
		if got != want {
			t.Fatalf("seed %d, %+v, the script\n%s\ngave\n%s\nand in order\n%s", seed, config, script, got, want)
		}
	}
}

func TestLongFileIsShared(t *testing.T) {
	const count = 30_000
	var script, want strings.Builder
	for i := range count {
		fmt.Fprintf(&script, "€%d * rate\r\n", i)
		fmt.Fprintln(&want, 3*i)
	}
	var out bytes.Buffer
	how := share.Policy{Helpers: 4, PartSize: 2000, PartTimeout: time.Hour, MinBackoff: 1 << 20}
	session := sharingSession(Config{Out: &out, Err: &out}, how)
	session.Run(t.Context(), "start", strings.NewReader("rate = 3; 0"))
	session.output.Flush()
	out.Reset()
	reader := source.NewReader(openScript(t, script.String()))
	reader.NeverWaits = true
	line := new(source.Line)
	line.Next(reader)
	session.calculator.RunLine(t.Context(), line, answer.Script)

	stop := session.scripts.begin(t.Context())
	defer stop()
	shared := session.scripts.shareLines(reader, line, answer.Script)
	session.Finish(t.Context())
	if shared != count-1 || line.Number != count || out.String() != want.String() {
		t.Errorf("%d lines were shared, up to line %d, and gave %.40q", shared, line.Number, out.String())
	}
}

// A long numeral lets later results be as long and stay exact, wherever it was read.
func TestSharedNumeralRaisesTheLimits(t *testing.T) {
	filler := strings.Repeat("1\n", 40)
	script := ":max-digits 20\n" + filler + strings.Repeat("7", 40) + "\n" + filler + "3^70\n" + filler
	want := transcript(t, Config{JSON: true}, noSharing, strings.NewReader(script))
	if got := transcript(t, Config{JSON: true}, eagerSharing, openScript(t, script)); got != want {
		t.Errorf("got\n%s\nand in order\n%s", got, want)
	}
}

// A coprocess sends some lines, and no more until it has all their answers.
type coprocess struct {
	t       *testing.T
	batches []string
	answers bytes.Buffer
	sent    int // lines
}

func (c *coprocess) Read(p []byte) (int, error) {
	if got := strings.Count(c.answers.String(), "\n"); got != c.sent {
		c.t.Fatalf("a read waits while %d lines of %d are answered", got, c.sent)
	}
	if len(c.batches) == 0 {
		return 0, io.EOF
	}
	batch := c.batches[0]
	c.batches = c.batches[1:]
	c.sent += strings.Count(batch, "\n") + strings.Count(batch, "\r")
	return copy(p, batch), nil
}

func TestSharingNeverStallsACoprocess(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 20))
	peer := &coprocess{t: t}
	for range 300 {
		last := []string{"", "1", "2\r", "ans\n"}[r.IntN(4)]
		peer.batches = append(peer.batches, strings.Repeat("12 + 34\n", 1+r.IntN(40))+last)
	}
	peer.batches = append(peer.batches, "0\n")
	session := sharingSession(Config{Out: &peer.answers, Err: &peer.answers}, eagerSharing)
	if err := session.Run(t.Context(), "pipe", peer); err != nil || session.Failed() {
		t.Error("the script failed", err)
	}
}

// An endless statement must neither hold up a fault before it nor escape the time limit.
func TestSharingDropsEndlessWork(t *testing.T) {
	const start = "f(n) = if(n < 1, 0, f(n-1) + f(n-1))\n"
	filler := strings.Repeat("1\n", 30)
	got := transcript(t, Config{FailFast: true}, eagerSharing, openScript(t, start+filler+"1/0\n"+filler+"f(99)\n"))
	if !strings.HasPrefix(got, filler+"script:32:2: error: division by zero") {
		t.Errorf("with --fail-fast: %s", got)
	}

	var out bytes.Buffer
	session := sharingSession(Config{Out: &out, Err: &out}, eagerSharing)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	session.Run(ctx, "script", openScript(t, start+filler+":timeout 200ms\n"+filler+"f(99)\n"))
	if !strings.Contains(out.String(), "script:63:1: error: the statement ran past the time limit") {
		t.Errorf("with a time limit: %s", &out)
	}
}
