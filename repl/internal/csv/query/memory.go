package query

import (
	"fmt"
	"runtime/debug"
	"runtime/metrics"
	"unsafe"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/record"
)

// maxKept is the most that a pass may keep: its groups, and the values of medians, percentiles
// and distinct counts. With what the collector has yet to free, that fits an address space of 4 GB.
const maxKept = 1280 << 20

// spareHeap returns by how many percent the heap may outgrow what is in use before Go collects it,
// where the usual is 100. A pass that keeps little would spend a sixth of its time on collecting
// the blocks that it has read, and one that keeps much would need twice that memory.
func spareHeap(kept int64) int {
	switch {
	case kept < 16<<20:
		return 300
	case kept < 64<<20:
		return 100
	case kept < 256<<20:
		return 40
	}
	return 10
}

const accumulatorSize = int(unsafe.Sizeof(eval.Accumulator{}))

// A memoryGauge watches what a pass keeps. It asks the collector, since a value may be a
// number of any length or a recipe of any depth.
type memoryGauge struct {
	limit        int64
	atStart      int64
	unchecked    int // bytes that are known to have been kept since the last check
	exceeded     bool
	spare, usual int // see spareHeap; spare is 0 while the collector has its usual setting
}

func liveBytes() int64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// grow counts bytes that are about to be kept, and reports whether the pass keeps too much.
func (m *memoryGauge) grow(bytes int) bool {
	const checkEvery = 1 << 20
	m.unchecked += bytes
	return m.exceeded || m.unchecked >= checkEvery && m.check()
}

// check reports whether the pass keeps too much. Its first call notes what was in use before.
func (m *memoryGauge) check() bool {
	live := liveBytes()
	if m.atStart == 0 {
		m.atStart = live + 1
	}
	if spare := spareHeap(live); spare != m.spare {
		usual := debug.SetGCPercent(spare)
		if m.spare == 0 {
			m.usual = usual
		}
		m.spare = spare
	}
	m.unchecked, m.exceeded = 0, m.exceeded || live-m.atStart > m.limit
	return m.exceeded
}

// release gives the collector its setting back.
func (m *memoryGauge) release() {
	if m.spare != 0 {
		debug.SetGCPercent(m.usual)
	}
}

func tooMuchMemory(place record.Place) *record.Fault {
	return &record.Fault{
		Place: place, Kind: lexer.LimitError,
		Message: fmt.Sprintf("by line %d, what is kept of the rows takes more memory than the limit of %s MiB",
			place.Line, lexer.Grouped(maxKept>>20)),
		Hint: "ask for fewer groups or aggregates, or keep fewer rows with --where; " +
			"median, percentile and distinct keep their values",
	}
}
