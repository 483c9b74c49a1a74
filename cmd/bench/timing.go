package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// A job is run until it has had this many rounds or used up this much time.
const (
	rounds = 301
	budget = 5 * time.Second
)

// A timing is the runs of one job so far.
type timing struct {
	job
	env       []string // besides that of this program
	inputFile string
	output    string // of the latest run
	runs      []time.Duration
	gaveUp    bool // a run outlasted -patience
}

// measure runs the jobs in turn, so that a busy moment falls on all alike. Slow
// ones drop out of the later rounds. The names of its files start with prefix.
func measure(timings []*timing, prefix string) error {
	for _, t := range timings {
		t.inputFile = prefix + "." + filepath.Base(t.program)
		if err := os.WriteFile(t.inputFile, []byte(t.input), 0o644); err != nil {
			return err
		}
	}
	for range rounds {
		for _, t := range timings {
			if t.finished() {
				continue
			}
			if err := t.run(); err != nil {
				return fmt.Errorf("%s: %w", t.program, err)
			}
		}
	}
	return nil
}

func (t *timing) finished() bool {
	if len(t.runs) == 0 {
		return false
	}
	return t.gaveUp || time.Duration(len(t.runs))*t.median() >= budget
}

// run times the job once, from a file and into a file.
func (t *timing) run() error {
	in, err := os.Open(t.inputFile)
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := os.Create(t.inputFile + ".out")
	if err != nil {
		return err
	}
	defer out.Close()
	ctx, cancel := context.WithTimeout(context.Background(), *patience)
	defer cancel()
	command := exec.CommandContext(ctx, t.program, t.args...)
	command.Stdin, command.Stdout, command.Stderr = in, out, os.Stderr
	command.Env = append(os.Environ(), t.env...)
	start := time.Now()
	err = command.Run()
	t.runs = append(t.runs, time.Since(start))
	t.gaveUp = ctx.Err() != nil
	if t.gaveUp {
		return nil
	}
	output, readErr := os.ReadFile(out.Name())
	t.output = string(output)
	return errors.Join(err, readErr)
}

func (t *timing) median() time.Duration {
	sorted := slices.Sorted(slices.Values(t.runs))
	return sorted[len(sorted)/2]
}

// over returns the median time of t as a multiple of d.
func (t *timing) over(d time.Duration) float64 { return t.median().Seconds() / d.Seconds() }

func (t *timing) String() string {
	median := t.median()
	switch {
	case t.gaveUp:
		return "over " + patience.String()
	case median < 10*time.Millisecond:
		return fmt.Sprintf("%.1f ms", median.Seconds()*1000)
	default:
		return fmt.Sprintf("%d ms", median.Milliseconds())
	}
}
