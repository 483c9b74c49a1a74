package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A job is one program with its input.
type job struct {
	program string
	args    []string
	input   string
}

// A workload is the same sums, put to opcalc and to each peer in its own words.
type workload struct {
	name   string
	target float64 // the most that opcalc's time may be, over the fastest peer's
	ours   job
	peers  []job
	// Answers agree if they differ by less than 10^-digits of the larger of 1 and
	// their size. That is as far as the least precise peer goes.
	digits int
}

func bc(input string) job   { return job{"bc", []string{"-lq"}, input} }
func calc(input string) job { return job{"calc", []string{"-p", "-q"}, input} }
func gp(input string) job   { return job{"gp", []string{"-q", "-f", "-s", "200M"}, input} }

// calcDigits makes calc work to, and show, so many places without its "~".
func calcDigits(places int) string {
	return fmt.Sprintf("_c=config(\"display\",%d);_c=config(\"tilde\",0);_c=epsilon(1e-%d);\n", places, places)
}

func everyPeer(input string) []job { return []job{bc(input), calc(calcDigits(34) + input), gp(input)} }

func lines(count int, line func() string) string {
	var b strings.Builder
	for range count {
		b.WriteString(line() + "\n")
	}
	return b.String()
}

func workloads() []workload {
	r := rand.New(rand.NewPCG(1, 2))
	amount := func() string { return fmt.Sprintf("%d.%02d", 1+r.IntN(99_999), r.IntN(100)) }
	money := lines(300_000, func() string {
		return fmt.Sprintf("(%s + %s) * %d - %s", amount(), amount(), 1+r.IntN(999), amount())
	})
	quotients := lines(200_000, func() string {
		return fmt.Sprintf("%s / %s + %s / %d", amount(), amount(), amount(), 1+r.IntN(999))
	})
	functions := lines(50_000, func() string {
		return fmt.Sprintf("%s(%d.%04d)", []string{"sqrt", "ln", "exp", "sin", "atan"}[r.IntN(5)], 1+r.IntN(20), r.IntN(10_000))
	})
	const constants = "4*atan(1)\nexp(1.5)\nln(3)\nsqrt(2)\n"
	forBC, forGP := strings.NewReplacer("ln", "l", "exp", "e", "sin", "s", "atan", "a"), strings.NewReplacer("ln", "log")
	transcendental := func(places int, input string) []job {
		return []job{
			bc(fmt.Sprintf("scale=%d\n", places) + forBC.Replace(input)), calc(calcDigits(places) + input),
			gp(fmt.Sprintf("default(realprecision,%d)\n", places) + forGP.Replace(input)),
		}
	}
	column := lines(1_000_000, amount)
	return []workload{
		{"300,000 lines of `(amount + amount) * n - amount`", 0.25, job{input: money}, everyPeer(money), 30},
		{"200,000 lines of `amount / amount + amount / n`", 0.33, job{input: quotients}, everyPeer(quotients), 19},
		{"50,000 lines of sqrt, ln, exp, sin or atan", 0.67, job{input: functions}, transcendental(34, functions), 32},
		{"`7^1000000`, printed", 1.25, job{input: "7^1000000\n"}, everyPeer("7^1000000\n"), 900_000},
		{"`4*atan(1)`, `exp(1.5)`, `ln(3)`, `sqrt(2)` to 100,000 digits", 3,
			job{args: []string{"-p", "100000"}, input: constants}, transcendental(100_000, constants), 99_997},
		{"Start, `1+2`, exit", 3, job{input: "1+2\n"}, everyPeer("1+2\n"), 30},
		{"`--sum` of 1,000,000 amounts", 1, job{args: []string{"--sum"}, input: column},
			[]job{{"gawk", []string{`{s += $1} END {printf "%.2f\n", s}`}, column}}, 12},
	}
}
