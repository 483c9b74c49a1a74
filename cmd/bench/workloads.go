package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// A workload is the same sums, put to opcalc and to each peer in its own words.
type workload struct {
	key    string // for -only
	name   string
	target float64 // the most that opcalc's time may be, over the fastest peer's
	// Answers agree if they differ by less than 10^-digits of the larger of 1 and
	// their size. That is as far as the least precise peer goes.
	digits int
	// jobs makes the inputs, at scale times the size in the name. They are the same on every call.
	jobs   func(scale int) (ours job, peers []job)
	growth growth // zero if the workload has no size
}

var workloads = []workload{
	{"ledger", "300,000 lines of `(amount + amount) * n - amount`", 0.14, 30, ledgerLines, streaming},
	{"division", "200,000 lines of `amount / amount + amount / n`", 0.08, 19, divisionLines, streaming},
	{"balance", "300,000 lines of `b = b + amount * n; b`", 0.25, 30, balanceLines, streaming},
	{"function", "50,000 lines of sqrt, ln, exp, sin or atan", 0.22, 32, functionLines, streaming},
	{"recursion", "`f(n) = if(n < 2, n, f(n-1) + f(n-2)); f(30)`", 0.5, 30, recursion, streaming},
	{"power", "`7^1000000`, printed", 0.8, 900_000, power, longNumbers},
	{"constants", "`4*atan(1)`, `exp(1.5)`, `ln(3)`, `sqrt(2)` to 100,000 digits", 0.6, 99_997,
		constants, longNumbers},
	{"series", "`sum(1/k^2 for k = 1..3000000)`", 1, 30, series, streaming},
	{"integral", "`integral(exp(-x^2) for x = 0..1)` to 1,000 digits", 1, 997, integral, growth{}},
	{"start", "Start, `1+2`, exit", 2.2, 30, startUp, growth{}},
	{"sum", "`--sum` of 3,000,000 amounts", 0.4, 12, column, streaming},
	{"csv", "`sum(qty * price)` over 2,000,000 rows of CSV", 0.6, 12, orders, streaming},
	{"grouped", "The same for one region, by category, with `--where` and `--by`", 1, 12, sales, streaming},
}

// lines returns so many lines, made from a fixed seed.
func lines(count int, line func(r *rand.Rand) string) string {
	r := rand.New(rand.NewPCG(1, 2))
	var b strings.Builder
	for range count {
		b.WriteString(line(r) + "\n")
	}
	return b.String()
}

func amount(r *rand.Rand) string { return fmt.Sprintf("%d.%02d", 1+r.IntN(99_999), r.IntN(100)) }

func ledgerLines(scale int) (job, []job) {
	input := lines(300_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("(%s + %s) * %d - %s", amount(r), amount(r), 1+r.IntN(999), amount(r))
	})
	return job{input: input}, everyPeer(input)
}

func divisionLines(scale int) (job, []job) {
	input := lines(200_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("%s / %s + %s / %d", amount(r), amount(r), amount(r), 1+r.IntN(999))
	})
	return job{input: input}, everyPeer(input)
}

// Each of these lines depends on the one before, so a second core is of no use.
func balanceLines(scale int) (job, []job) {
	input := "b = 0\n" + lines(300_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("b = b + %s * %d; b", amount(r), 1+r.IntN(999))
	})
	return job{input: input}, []job{bc(input)}
}

func functionLines(scale int) (job, []job) {
	names := []string{"sqrt", "ln", "exp", "sin", "atan"}
	input := lines(50_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("%s(%d.%04d)", names[r.IntN(len(names))], 1+r.IntN(20), r.IntN(10_000))
	})
	return job{input: input}, everyPeerAt(34, input)
}

func recursion(scale int) (job, []job) {
	// Each step of n multiplies the calls by the golden ratio.
	n := 30 + math.Round(math.Log(float64(scale))/math.Log(math.Phi))
	call := fmt.Sprintf("f(%g)\n", n)
	input := "f(n) = if(n < 2, n, f(n-1) + f(n-2));\n" + call
	const forCalc = `_c=config("resource_debug",0);` + "\ndefine f(n) = n < 2 ? n : f(n-1) + f(n-2);\n"
	return job{input: input}, []job{calc(forCalc + call), gp(input)}
}

func power(scale int) (job, []job) {
	input := fmt.Sprintf("7^%d\n", 1_000_000*scale)
	return job{input: input}, everyPeer(input)
}

func constants(scale int) (job, []job) {
	const input = "4*atan(1)\nexp(1.5)\nln(3)\nsqrt(2)\n"
	digits := 100_000 * scale
	return job{args: []string{"-p", fmt.Sprint(digits)}, input: input}, everyPeerAt(digits, input)
}

func series(scale int) (job, []job) {
	terms := 3_000_000 * scale
	return job{input: fmt.Sprintf("sum(1/k^2 for k = 1..%d)\n", terms)},
		[]job{gp(fmt.Sprintf("sum(k = 1, %d, 1./k^2)\n", terms))}
}

func integral(int) (job, []job) {
	return job{args: []string{"-p", "1000"}, input: "integral(exp(-x^2) for x = 0..1)\n"},
		[]job{gp("default(realprecision,1000)\nintnum(x = 0, 1, exp(-x^2))\n")}
}

func startUp(int) (job, []job) { return job{input: "1+2\n"}, everyPeer("1+2\n") }

func column(scale int) (job, []job) {
	input := lines(3_000_000*scale, amount)
	return job{args: []string{"--sum"}, input: input}, []job{
		{"datamash", []string{"sum", "1"}, input},
		{"mawk", []string{`{s += $1} END {printf "%.2f\n", s}`}, input},
	}
}

func orders(scale int) (job, []job) {
	input := "id,qty,price\n" + lines(2_000_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("%d,%d,%d.%02d", r.IntN(1_000_000), 1+r.IntN(99), 1+r.IntN(999), r.IntN(100))
	})
	return job{args: []string{"--csv", "-", "sum(qty * price)"}, input: input},
		[]job{{"mawk", []string{"-F,", `NR > 1 {s += $2 * $3} END {printf "%.2f\n", s}`}, input}}
}

func sales(scale int) (job, []job) {
	regions := []string{"north", "south", "east", "west"}
	categories := strings.Fields("food home travel health tools books garden toys")
	input := "id,region,category,qty,price\n" + lines(2_000_000*scale, func(r *rand.Rand) string {
		return fmt.Sprintf("%d,%s,%s,%d,%d.%02d", r.IntN(1_000_000), regions[r.IntN(len(regions))],
			categories[r.IntN(len(categories))], 1+r.IntN(99), 1+r.IntN(999), r.IntN(100))
	})
	const program = `$2 == "north" {if (!($3 in s)) order[n++] = $3; s[$3] += $4 * $5}
END {print "category,total"; for (i = 0; i < n; i++) printf "%s,%.2f\n", order[i], s[order[i]]}`
	args := []string{"--csv", "-", "--where", `region == "north"`, "--by", "category", "total = sum(qty * price)"}
	return job{args: args, input: input}, []job{{"mawk", []string{"-F,", program}, input}}
}
