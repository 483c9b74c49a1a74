package query

import (
	"strconv"
	"testing"
)

func TestATextMapTellsTextsOfOneSlotApart(t *testing.T) {
	var m textMap[int]
	const count = 4 * recentTexts
	for i := range count {
		m.add(strconv.Itoa(i), i)
	}
	for i := range 2 * count {
		if got, found := m.find(strconv.Itoa(i)); found != (i < count) || found && got != i {
			t.Fatalf("%d: got %d, %v", i, got, found)
		}
	}
	m.clear()
	for _, text := range []string{"", strconv.Itoa(count - 1)} {
		if _, found := m.find(text); found {
			t.Errorf("%q is found in an empty map", text)
		}
	}
}
