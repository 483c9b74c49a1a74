package query

import (
	"runtime"
	"testing"
)

func TestTheGaugeCountsWhatIsKept(t *testing.T) {
	runtime.GC()
	gauge := memoryGauge{limit: 8 << 20}
	defer gauge.release()
	if gauge.check() {
		t.Error("the limit is met before anything is kept")
	}
	kept := make([]byte, 16<<20)
	runtime.GC()
	if !gauge.grow(len(kept)) {
		t.Error("twice the limit has passed")
	}
	runtime.KeepAlive(kept)
}
