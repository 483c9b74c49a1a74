package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
)

// A growth is the most by which time and memory may be multiplied at ten times the size.
type growth struct{ time, memory float64 }

// Both leave room for the noise of a measurement.
var (
	streaming   = growth{time: 14, memory: 1.5} // linear time and constant memory
	longNumbers = growth{time: 22, memory: 10}  // a product takes n log n, and a series log n products
)

const growthHeading = `| Workload | Time | At ten times the size | Peak memory | At ten times the size |
| --- | --- | --- | --- | --- |`

// grow prints one row of opcalc's time and memory at a workload's size and at ten times that.
// It fails if either grows faster than the job needs.
func grow(w workload, binary, prefix string) error {
	if w.growth == (growth{}) {
		return nil
	}
	small, smallMemory, err := measureAt(1, w, binary, prefix)
	if err != nil {
		return err
	}
	large, largeMemory, err := measureAt(10, w, binary, prefix)
	if err != nil {
		return err
	}
	got := growth{large.over(small.median()), largeMemory / smallMemory}
	fmt.Printf("| %s | %s | %s (%.1f times) | %.0f MB | %.0f MB |\n",
		w.name, small, large, got.time, smallMemory, largeMemory)
	if got.time > w.growth.time || got.memory > w.growth.memory {
		return fmt.Errorf("%s: time may grow %g times, and memory %g times", w.name, w.growth.time, w.growth.memory)
	}
	return nil
}

// measureAt returns opcalc's times at a scale, and its peak memory in the last run.
func measureAt(scale int, w workload, binary, prefix string) (t *timing, megabytes float64, err error) {
	// A child of this program would count our memory as its own, so GNU time stands between.
	report := prefix + ".memory"
	ours, _ := w.jobs(scale)
	ours.program, ours.args = "time", append([]string{"-f", "%M", "-o", report, binary}, ours.args...)
	t = &timing{job: ours}
	if err := measure([]*timing{t}, prefix); err != nil {
		return nil, 0, err
	}
	if t.gaveUp {
		return nil, 0, fmt.Errorf("%s: a run took longer than %s", w.name, *patience)
	}
	text, err := os.ReadFile(report)
	if err != nil {
		return nil, 0, err
	}
	kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
	return t, kibibytes * 1024 / 1e6, err
}
