//go:build unix

package prompt_test

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"opcalc/repl/internal/prompt"
)

// program is the path of the built calculator.
var program string

// fixtureVariable makes the test binary run the fixture instead of the tests.
const fixtureVariable = "PROMPT_TEST_FIXTURE"

func TestMain(m *testing.M) {
	run := func() error { return buildAndTest(m) }
	if os.Getenv(fixtureVariable) != "" {
		run = fixture
	}
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func buildAndTest(m *testing.M) error {
	dir, err := os.MkdirTemp("", "opcalc-prompt")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	program = filepath.Join(dir, "opcalc")
	build := exec.Command("go", "build", "-buildvcs=false", "-o", program, "opcalc/cmd/opcalc")
	out, err := build.CombinedOutput()
	if err != nil {
		return fmt.Errorf("building opcalc: %w\n%s", err, out)
	}
	m.Run()
	return nil
}

// dependOnSources looks at every Go file in the module. The test cache notes
// the files that a test looks at, but not those that a subprocess compiles.
var dependOnSources = sync.OnceValue(func() error {
	return filepath.WalkDir("../../..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.Name() == ".git" && entry.IsDir():
			err = fs.SkipDir
		case filepath.Ext(path) == ".go":
			_, err = os.Stat(path)
		}
		return err
	})
})

// fixture is a prompt whose callbacks do what the calculator's never should.
// Being part of the test binary, it also runs under the race detector.
func fixture() error {
	return prompt.Run(prompt.Config{
		In: os.Stdin, Out: os.Stdout, Err: os.Stderr,
		Prompt: func() string { return "> " },
		Start: func(ctx context.Context, out, _ io.Writer) bool {
			if os.Getenv(fixtureVariable) == "slow start" {
				<-ctx.Done()
				fmt.Fprintln(out, "start stopped")
			}
			return false
		},
		Run: func(ctx context.Context, line string, out, _ io.Writer) bool {
			switch line {
			case "panic":
				panic("in Run")
			case "stuck":
				select {}
			case "open":
				fmt.Fprint(out, "no line end")
			case "flood":
				for ctx.Err() == nil {
					fmt.Fprint(out, strings.Repeat("9", 1<<24))
				}
			case "gate":
				fmt.Fprintln(out, "waiting")
				_, err := os.ReadFile("gate") // a named pipe
				fmt.Fprintln(out, "opened", err)
			default:
				fmt.Fprintf(out, "got %.20q of %d\n", line, len(line))
			}
			return false
		},
		Cleared: func() {},
		Complete: func(before string) (int, []string) {
			if before == "panic" {
				panic("in Complete")
			}
			return strings.LastIndexByte(before, ' ') + 1, []string{"one", "only", "ünder", strings.Repeat("語", 60)}
		},
		Paint: func(line string, cursor int) string {
			if line == "paint panic" {
				panic("in Paint")
			}
			if cursor < 0 {
				return line
			}
			return "\x1b[31m" + line[:cursor] + "\x1b[0m" + line[cursor:]
		},
	})
}
