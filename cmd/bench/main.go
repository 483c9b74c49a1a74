// Command bench times opcalc beside bc, calc, PARI/GP and gawk on the same input,
// checks that the answers agree, and prints a table of ratios. Run it from the
// root of the repository, with those programs installed:
//
//	go run ./cmd/bench
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

var (
	only     = flag.String("only", "", "run the workloads whose name contains this text")
	patience = flag.Duration("patience", 10*time.Second, "give up on a run after this long")
	keep     = flag.String("keep", "", "leave the program and the inputs in this directory, for profiling")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	dir := *keep
	if dir == "" {
		if dir, err = os.MkdirTemp("", "opcalc-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	binary := filepath.Join(dir, "opcalc")
	build := exec.Command("go", "build", "-o", binary, "./cmd/opcalc")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	if err := build.Run(); err != nil {
		return fmt.Errorf("building opcalc: %w", err)
	}
	fmt.Println("| Workload | opcalc | Peers | Ratio to the fastest | Target |\n| --- | --- | --- | --- | --- |")
	for i, w := range workloads() {
		if strings.Contains(w.name, *only) {
			w.ours.program = binary
			err = errors.Join(err, compare(w, filepath.Join(dir, fmt.Sprint(i+1))))
		}
	}
	return err
}

// A timing is the runs of one job so far.
type timing struct {
	job
	file   string
	output string
	runs   []time.Duration
	gaveUp bool
}

// compare runs the programs in turn, so that a busy moment falls on all alike, and
// prints one row of median times. Slow programs drop out of the later rounds.
func compare(w workload, prefix string) error {
	const rounds, budget = 301, 5 * time.Second
	var timings []*timing
	for _, j := range append([]job{w.ours}, w.peers...) {
		t := &timing{job: j, file: prefix + "." + filepath.Base(j.program)}
		if err := os.WriteFile(t.file, []byte(j.input), 0o644); err != nil {
			return err
		}
		timings = append(timings, t)
	}
	for range rounds {
		for _, t := range timings {
			if !t.gaveUp && (len(t.runs) == 0 || time.Duration(len(t.runs))*t.median() < budget) {
				if err := t.run(); err != nil {
					return fmt.Errorf("%s: %w", t.program, err)
				}
			}
		}
	}
	ours, fastest := timings[0], *patience
	var peers []string
	for _, t := range timings[1:] {
		if peers = append(peers, t.program+" "+t.String()); t.gaveUp {
			continue
		}
		if err := agree(ours.output, t.output, w.digits); err != nil {
			return fmt.Errorf("%s: opcalc and %s disagree: %w", w.name, t.program, err)
		}
		fastest = min(fastest, t.median())
	}
	ratio := ours.median().Seconds() / fastest.Seconds()
	fmt.Printf("| %s | %s | %s | %.2f | %g |\n", w.name, ours, strings.Join(peers, ", "), ratio, w.target)
	if ratio > w.target {
		return fmt.Errorf("%s: the target is missed", w.name)
	}
	return nil
}

// run times the job once, from a file and into a file.
func (t *timing) run() error {
	in, err := os.Open(t.file)
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := os.Create(t.file + ".out")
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
	if t.gaveUp = ctx.Err() != nil; t.gaveUp {
		return nil
	}
	output, readErr := os.ReadFile(out.Name())
	t.output = string(output)
	return errors.Join(err, readErr)
}

func (t *timing) median() time.Duration { return slices.Sorted(slices.Values(t.runs))[len(t.runs)/2] }

func (t *timing) String() string {
	switch median := t.median(); {
	case t.gaveUp:
		return "over " + patience.String()
	case median < 10*time.Millisecond:
		return fmt.Sprintf("%.1f ms", median.Seconds()*1000)
	default:
		return fmt.Sprintf("%d ms", median.Milliseconds())
	}
}
