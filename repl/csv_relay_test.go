package repl_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"opcalc/repl"
)

// longOrders returns a table that is long enough for two goroutines, with a few odd rows in it.
func longOrders(r *rand.Rand) string {
	odd := []string{
		"east,,1.50", "EAST,2,", "west,0,3", "west,2,n/a", "#N/A,1,1", "north,1,2,3", "", "Total,9,9",
		"\"a\nb\",,1", "south,2,$4.00", "south,1,123456789012345678901234567890", "north,1,\"2",
	}
	rows := []string{"region,qty,price"}
	for range 12_000 {
		region := []string{"north", "south", "east"}[r.IntN(3)]
		rows = append(rows, fmt.Sprintf("%s,%d,%d.%02d", region, 1+r.IntN(99), r.IntN(999), r.IntN(100)))
	}
	for range r.IntN(5) {
		rows[len(rows)-1-r.IntN(8000)] = odd[r.IntN(len(odd))]
	}
	return strings.Join(rows, "\n")
}

func TestRowsComeOutAsOnOneCore(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	scripts := []string{
		"sum(qty * price)", "max(price / qty); count(region); count(price); count()",
		"cost = qty * price; median(cost); stdev(cost); sum(row() * qty)",
	}
	for seed := range uint64(30) {
		r := rand.New(rand.NewPCG(seed, 20))
		table, script := longOrders(r), scripts[r.IntN(len(scripts))]
		csv := repl.CSV{By: []string{"region"}[:r.IntN(2)]}
		runtime.GOMAXPROCS(1)
		want := runCSV(t, repl.Config{}, csv, table, script)
		runtime.GOMAXPROCS(2)
		if got := runCSV(t, repl.Config{}, csv, table, script); got != want {
			t.Errorf("seed %d, %s: got %+v, and on one core %+v", seed, script, got, want)
		}
	}
}

func TestFirstFaultOfALongFile(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	ones := strings.Repeat("1\n", 50_000)
	for _, c := range []struct{ rest, want string }{
		{"0\nn/a\n", "division by zero, in line 50002"},
		{"0\n" + ones + ones + "n/a\n", "division by zero, in line 50002"},
		{"n/a\n0\n", "line 50002, column x: 'n/a'"},
	} {
		got := runCSV(t, repl.Config{}, repl.CSV{}, "x\n"+ones+c.rest, "sum(1 / x)")
		if !strings.Contains(got.errs, c.want) || got.out != "" {
			t.Errorf("got %+v, want %q", got, c.want)
		}
	}
}
