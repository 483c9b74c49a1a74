// Command bench times opcalc beside bc, calc, PARI/GP, mawk and datamash on the same input,
// checks that the answers agree, and prints a table of ratios. Run it from the
// root of the repository, with those programs installed:
//
//	go run ./cmd/bench
//	go run ./cmd/bench -only ledger,sum
//
// With -growth it runs opcalc alone, at each workload's size and at ten times that, under GNU time.
// With -beside it runs opcalc in turn with another build of it, such as the last release.
package main

import (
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
	only     = flag.String("only", "", "run just these workloads, separated by commas: "+strings.Join(keys(), ", "))
	growing  = flag.Bool("growth", false, "measure time and memory at ten times each size, in place of the peers")
	beside   = flag.String("beside", "", "time this other build of opcalc, in place of the peers")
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

func keys() []string {
	var all []string
	for _, w := range workloads {
		all = append(all, w.key)
	}
	return all
}

// choose returns the workloads that a value of -only names.
func choose(list string) ([]workload, error) {
	if list == "" {
		return workloads, nil
	}
	var chosen []workload
	for key := range strings.SplitSeq(list, ",") {
		i := slices.Index(keys(), key)
		if i < 0 {
			return nil, fmt.Errorf("there is no workload %q; there are %s", key, strings.Join(keys(), ", "))
		}
		chosen = append(chosen, workloads[i])
	}
	return chosen, nil
}

func run() error {
	chosen, err := choose(*only)
	if err != nil {
		return err
	}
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
	if err := install(binary); err != nil {
		return fmt.Errorf("building opcalc: %w", err)
	}

	heading, row := compareHeading, compare
	switch {
	case *growing:
		heading, row = growthHeading, grow
	case *beside != "":
		heading, row = besideHeading, compareBuilds
	}
	fmt.Println(heading)
	var failures []error
	for _, w := range chosen {
		failures = append(failures, row(w, binary, filepath.Join(dir, w.key)))
	}
	return errors.Join(failures...)
}

// install builds opcalc, and copies it to path as an installer would. On Linux the linker's own
// file is cached in small pages, which makes it slower to start than any copy of it.
func install(path string) error {
	linked := path + ".linked"
	build := exec.Command("go", "build", "-o", linked, "./cmd/opcalc")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	program, err := os.ReadFile(linked)
	if err != nil {
		return err
	}
	return errors.Join(os.WriteFile(path, program, 0o755), os.Remove(linked))
}
