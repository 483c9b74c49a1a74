//go:build unix

package prompt_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// program is the path of the built calculator.
var program string

func TestMain(m *testing.M) {
	run := func() error { return buildAndTest(m) }
	if mode := os.Getenv(fixtureVariable); mode != "" {
		run = func() error { return runFixture(mode) }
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
