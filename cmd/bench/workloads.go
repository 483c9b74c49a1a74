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
	const settings = `_c=config("display",%d);_c=config("tilde",0);_c=epsilon(1e-%d);`
	return fmt.Sprintf(settings, places, places) + "\n"
}

// everyPeer gives the same arithmetic to bc, calc and gp.
func everyPeer(input string) []job {
	return []job{bc(input), calc(calcDigits(34) + input), gp(input)}
}

// everyPeerAt is everyPeer for input that calls functions. It translates their
// names, and sets each peer to work to so many places.
func everyPeerAt(places int, input string) []job {
	forBC := strings.NewReplacer("ln", "l", "exp", "e", "sin", "s", "atan", "a")
	forGP := strings.NewReplacer("ln", "log")
	return []job{
		bc(fmt.Sprintf("scale=%d\n", places) + forBC.Replace(input)),
		calc(calcDigits(places) + input),
		gp(fmt.Sprintf("default(realprecision,%d)\n", places) + forGP.Replace(input)),
	}
}

func lines(count int, line func() string) string {
	var b strings.Builder
	for range count {
		b.WriteString(line() + "\n")
	}
	return b.String()
}

// workloads returns the same inputs on every call, since the seed is fixed.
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
		names := []string{"sqrt", "ln", "exp", "sin", "atan"}
		return fmt.Sprintf("%s(%d.%04d)", names[r.IntN(len(names))], 1+r.IntN(20), r.IntN(10_000))
	})
	column := lines(1_000_000, amount)
	orders := "id,qty,price\n" + lines(2_000_000, func() string {
		return fmt.Sprintf("%d,%d,%d.%02d", r.IntN(1_000_000), 1+r.IntN(99), 1+r.IntN(999), r.IntN(100))
	})
	const (
		power     = "7^1000000\n"
		constants = "4*atan(1)\nexp(1.5)\nln(3)\nsqrt(2)\n"
		trivial   = "1+2\n"
	)
	return []workload{
		{
			name:   "300,000 lines of `(amount + amount) * n - amount`",
			target: 0.25,
			ours:   job{input: money},
			peers:  everyPeer(money),
			digits: 30,
		},
		{
			name:   "200,000 lines of `amount / amount + amount / n`",
			target: 0.33,
			ours:   job{input: quotients},
			peers:  everyPeer(quotients),
			digits: 19,
		},
		{
			name:   "50,000 lines of sqrt, ln, exp, sin or atan",
			target: 0.67,
			ours:   job{input: functions},
			peers:  everyPeerAt(34, functions),
			digits: 32,
		},
		{
			name:   "`7^1000000`, printed",
			target: 1.25,
			ours:   job{input: power},
			peers:  everyPeer(power),
			digits: 900_000,
		},
		{
			name:   "`4*atan(1)`, `exp(1.5)`, `ln(3)`, `sqrt(2)` to 100,000 digits",
			target: 3,
			ours:   job{args: []string{"-p", "100000"}, input: constants},
			peers:  everyPeerAt(100_000, constants),
			digits: 99_997,
		},
		{
			name:   "`sum(1/k^2 for k = 1..3000000)`",
			target: 1,
			ours:   job{input: "sum(1/k^2 for k = 1..3000000)\n"},
			peers:  []job{gp("sum(k = 1, 3000000, 1./k^2)\n")},
			digits: 30,
		},
		{
			name:   "Start, `1+2`, exit",
			target: 3,
			ours:   job{input: trivial},
			peers:  everyPeer(trivial),
			digits: 30,
		},
		{
			name:   "`--sum` of 1,000,000 amounts",
			target: 1,
			ours:   job{args: []string{"--sum"}, input: column},
			peers:  []job{{"gawk", []string{`{s += $1} END {printf "%.2f\n", s}`}, column}},
			digits: 12,
		},
		{
			name:   "`sum(qty * price)` over 2,000,000 rows of CSV",
			target: 0.6,
			ours:   job{args: []string{"--csv", "-", "sum(qty * price)"}, input: orders},
			peers:  []job{{"mawk", []string{"-F,", `NR > 1 {s += $2 * $3} END {printf "%.2f\n", s}`}, orders}},
			digits: 12,
		},
	}
}
