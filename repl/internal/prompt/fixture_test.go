//go:build unix

package prompt_test

import (
	"context"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"opcalc/repl/internal/prompt"
)

// fixtureVariable makes the test binary run the fixture instead of the tests.
// Its value is "on", or one of the modes below.
const fixtureVariable = "PROMPT_TEST_FIXTURE"

const (
	slowStart    = "slow start"    // Start runs until Ctrl-C
	noReadAhead  = "no read-ahead" // no evaluation counts as slow
	withPreview  = "preview"       // there is a Preview
	muteTerminal = "mute terminal" // the cursor's position is not waited for long
)

// A fixture is a program whose callbacks do what the calculator's never should.
// Being part of the test binary, it also runs under the race detector.
type fixture struct {
	mode   string
	inside string // the callback that is running; it has no lock, on purpose
	runs   int
}

func runFixture(mode string) error {
	readAhead, position := 50*time.Millisecond, patience
	switch mode {
	case noReadAhead:
		readAhead = patience
	case muteTerminal:
		position = time.Millisecond
	}
	prompt.SetDelays(readAhead, position)

	f := &fixture{mode: mode}
	config := prompt.Config{
		In: os.Stdin, Out: os.Stdout, Err: os.Stderr,
		HistoryFile: "history",
		Prompt:      func() string { return "> " },
		Start:       f.start,
		Run:         f.run,
		Continue:    f.continues,
		Quits:       func(entry string) bool { return entry == "exit" },
		Complete:    f.complete,
		Paint:       f.paint,
	}
	if mode == withPreview {
		config.Preview = f.preview
	}
	return prompt.Run(config)
}

// enter panics if two callbacks run at once.
func (f *fixture) enter(callback string) (leave func()) {
	if f.inside != "" {
		panic(callback + " ran during " + f.inside)
	}
	f.inside = callback
	return func() { f.inside = "" }
}

// passGate waits until the test opens the named pipe "gate".
func passGate() error {
	_, err := os.ReadFile("gate")
	return err
}

func (f *fixture) start(ctx context.Context, out, _ io.Writer) prompt.Outcome {
	if f.mode == slowStart {
		<-ctx.Done()
		fmt.Fprintln(out, "start stopped")
	}
	return prompt.Outcome{}
}

func (f *fixture) run(ctx context.Context, entry string, out, errOut io.Writer) prompt.Outcome {
	defer f.enter("Run")()
	f.runs++
	command, argument, _ := strings.Cut(entry, " ")
	switch command {
	case "panic":
		panic("in Run")
	case "stuck":
		select {}
	case "endless":
		<-ctx.Done()
		fmt.Fprintln(errOut, "interrupted")
	case "open":
		fmt.Fprint(out, "no line end")
	case "flood":
		for ctx.Err() == nil {
			fmt.Fprint(out, strings.Repeat("9", 1<<24))
		}
	case "gate":
		fmt.Fprintln(out, "waiting")
		err := passGate()
		fmt.Fprintln(out, "opened", err)
	case "rows":
		count, _ := strconv.Atoi(argument)
		var rows strings.Builder
		for i := range count {
			fmt.Fprintf(&rows, "\x1b[1mrow\x1b[0m %d\n", i+1)
		}
		fmt.Fprint(out, rows.String())
		fmt.Fprintln(errOut, "a message")
	case "wide":
		count, _ := strconv.Atoi(argument)
		fmt.Fprintln(out, strings.Repeat("w", count))
	case "clear":
		return prompt.Outcome{Clear: true}
	case "slides":
		return prompt.Outcome{Slides: threeSlides{}}
	case "exit":
		return prompt.Outcome{Quit: true}
	default:
		fmt.Fprintf(out, "got %.20q of %d\n", entry, len(entry))
	}
	return prompt.Outcome{}
}

// continues asks for more while a square bracket is open.
func (f *fixture) continues(entry string) (string, bool) {
	defer f.enter("Continue")()
	return entry + " ", strings.Count(entry, "[") > strings.Count(entry, "]")
}

func (f *fixture) complete(before string) (int, []string) {
	defer f.enter("Complete")()
	if before == "panic" {
		panic("in Complete")
	}
	return strings.LastIndexByte(before, ' ') + 1, []string{"one", "only", "ünder", strings.Repeat("語", 60)}
}

// paint colours what is left of the cursor.
func (f *fixture) paint(entry string, cursor int) string {
	defer f.enter("Paint")()
	if entry == "paint panic" {
		panic("in Paint")
	}
	if cursor < 0 {
		return entry
	}
	return "\x1b[31m" + entry[:cursor] + "\x1b[0m" + entry[cursor:]
}

func (f *fixture) preview(ctx context.Context, entry string, cursor int) string {
	defer f.enter("Preview")()
	switch entry {
	case "preview panic":
		panic("in Preview")
	case "slow":
		<-ctx.Done()
		return "gave up"
	case "deaf": // takes no notice of ctx
		_ = os.WriteFile("previewing", nil, 0o600) // the test waits for this file
		_ = passGate()
		return "too late"
	case "silent":
		return ""
	case "codes":
		return "a\x1b[2Jb\nc"
	}
	return fmt.Sprintf("%s|%s after %d", entry[:cursor], entry[cursor:], f.runs)
}

type threeSlides struct{}

func (threeSlides) Len() int { return 3 }

func (threeSlides) Draw(index, width, height int) []string {
	return []string{fmt.Sprintf("slide %d at %dx%d", index+1, width, height), strings.Repeat("=", 30-10*index)}
}
