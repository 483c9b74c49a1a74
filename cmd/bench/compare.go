package main

import (
	"fmt"
	"os/exec"
	"strings"
)

// onAllCoresAndOne returns two timings of a job for a build of opcalc. The second has one core.
func onAllCoresAndOne(j job, binary string) (all, one *timing) {
	j.program = binary
	return &timing{job: j}, &timing{job: j, env: []string{"GOMAXPROCS=1"}}
}

const compareHeading = `| Workload | opcalc | Peers | Ratio to the fastest | On one core | Target |
| --- | --- | --- | --- | --- | --- |`

// compare prints one row of median times. It fails if the answers differ or the
// target is missed. The names of its files start with prefix.
func compare(w workload, binary, prefix string) error {
	ourJob, peerJobs := w.jobs(1)
	ours, oneCore := onAllCoresAndOne(ourJob, binary)
	var peers []*timing
	for _, j := range peerJobs {
		peers = append(peers, &timing{job: j})
	}
	if err := measure(append([]*timing{ours, oneCore}, peers...), prefix); err != nil {
		return err
	}
	if ours.output != oneCore.output {
		return fmt.Errorf("%s: opcalc answers otherwise on one core", w.name)
	}
	fastest := *patience
	var times []string
	for _, peer := range peers {
		times = append(times, peer.program+" "+peer.String())
		if peer.gaveUp {
			continue
		}
		if err := agree(ours.output, peer.output, w.digits); err != nil {
			return fmt.Errorf("%s: opcalc and %s disagree: %w", w.name, peer.program, err)
		}
		fastest = min(fastest, peer.median())
	}
	fmt.Printf("| %s | %s | %s | %.2f | %.2f | %g |\n",
		w.name, ours, strings.Join(times, ", "), ours.over(fastest), oneCore.over(fastest), w.target)
	if ours.over(fastest) > w.target {
		return fmt.Errorf("%s: the target is missed", w.name)
	}
	return nil
}

const besideHeading = `| Workload | opcalc | The other build | Ratio | On one core |
| --- | --- | --- | --- | --- |`

// compareBuilds is compare for the build that -beside names. It fails if ours is slower by more
// than the noise of a measurement, and passes over a workload that the other build refuses.
func compareBuilds(w workload, binary, prefix string) error {
	const noise = 1.05
	j, _ := w.jobs(1)
	trial := exec.Command(*beside, j.args...)
	trial.Stdin = strings.NewReader(j.input)
	if err := trial.Run(); err != nil {
		if trial.ProcessState == nil {
			return err // it has not even started
		}
		fmt.Printf("| %s | | refuses it | | |\n", w.name)
		return nil
	}
	ours, oursOnOne := onAllCoresAndOne(j, binary)
	other, otherOnOne := onAllCoresAndOne(j, *beside)
	if err := measure([]*timing{ours, other, oursOnOne, otherOnOne}, prefix); err != nil {
		return err
	}
	if err := agree(ours.output, other.output, w.digits); err != nil {
		return fmt.Errorf("%s: the two builds disagree: %w", w.name, err)
	}
	ratio, ratioOnOne := ours.over(other.median()), oursOnOne.over(otherOnOne.median())
	fmt.Printf("| %s | %s | %s | %.2f | %.2f |\n", w.name, ours, other, ratio, ratioOnOne)
	if max(ratio, ratioOnOne) > noise {
		return fmt.Errorf("%s: the other build is faster", w.name)
	}
	return nil
}
