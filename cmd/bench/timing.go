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
	inputFile string
	output    string // of the latest run
	runs      []time.Duration
	gaveUp    bool // a run outlasted -patience
}

// measure runs the jobs in turn, so that a busy moment falls on all alike. Slow
// ones drop out of the later rounds.
func measure(jobs []job, prefix string) ([]*timing, error) {
	var timings []*timing
	for _, j := range jobs {
		t := &timing{job: j, inputFile: prefix + "." + filepath.Base(j.program)}
		if err := os.WriteFile(t.inputFile, []byte(j.input), 0o644); err != nil {
			return nil, err
		}
		timings = append(timings, t)
	}
	for range rounds {
		for _, t := range timings {
			if t.finished() {
				continue
			}
			if err := t.run(); err != nil {
				return nil, fmt.Errorf("%s: %w", t.program, err)
			}
		}
	}
	return timings, nil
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
