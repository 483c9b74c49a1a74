// Command bench times opcalc beside bc, calc, PARI/GP and gawk on the same input,
// checks that the answers agree, and prints a table of ratios. Run it from the
// root of the repository, with those programs installed:
//
//	go run ./cmd/bench
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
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

func run() error {
	dir := *keep
	if dir == "" {
		scratch, err := os.MkdirTemp("", "opcalc-bench")
		if err != nil {
			return err
		}
		defer os.RemoveAll(scratch)
		dir = scratch
	}
	binary := filepath.Join(dir, "opcalc")
	build := exec.Command("go", "build", "-o", binary, "./cmd/opcalc")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return fmt.Errorf("building opcalc: %w", err)
	}

	fmt.Println("| Workload | opcalc | Peers | Ratio to the fastest | Target |")
	fmt.Println("| --- | --- | --- | --- | --- |")
	var failures []error
	for i, w := range workloads() {
		if strings.Contains(w.name, *only) {
			w.ours.program = binary
			failures = append(failures, compare(w, filepath.Join(dir, fmt.Sprint(i+1))))
		}
	}
	return errors.Join(failures...)
}

// compare prints one row of median times. It fails if the answers differ or the
// target is missed. The names of its files start with prefix.
func compare(w workload, prefix string) error {
	timings, err := measure(append([]job{w.ours}, w.peers...), prefix)
	if err != nil {
		return err
	}
	ours := timings[0]
	fastest := *patience
	var peers []string
	for _, peer := range timings[1:] {
		peers = append(peers, peer.program+" "+peer.String())
		if peer.gaveUp {
			continue
		}
		if err := agree(ours.output, peer.output, w.digits); err != nil {
			return fmt.Errorf("%s: opcalc and %s disagree: %w", w.name, peer.program, err)
		}
		fastest = min(fastest, peer.median())
	}
	ratio := ours.median().Seconds() / fastest.Seconds()
	fmt.Printf("| %s | %s | %s | %.2f | %g |\n", w.name, ours, strings.Join(peers, ", "), ratio, w.target)
	if ratio > w.target {
		return fmt.Errorf("%s: the target is missed", w.name)
	}
	return nil
}
