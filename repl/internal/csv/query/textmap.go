package query

// A textMap is a map from texts that finds the few that come again and again, as categories do,
// without hashing all of their bytes. The zero textMap is empty.
type textMap[V any] struct {
	all    map[string]V
	recent *[recentTexts]textEntry[V] // the last that was added in each slot
}

const recentTexts = 1 << 8

type textEntry[V any] struct {
	text  string
	value V
}

// slotOf mixes the length of a text that is not empty with three of its bytes.
func slotOf(text string) int {
	n := len(text)
	return (n + 7*int(text[0]) + 31*int(text[n/2]) + 97*int(text[n-1])) % recentTexts
}

// find returns the value of text, and reports whether it has one. It does not keep text.
func (m *textMap[V]) find(text string) (value V, found bool) {
	if text != "" && m.recent != nil {
		if entry := &m.recent[slotOf(text)]; entry.text == text {
			return entry.value, true
		}
	}
	value, found = m.all[text]
	return value, found
}

// add gives a value to a text that has none.
func (m *textMap[V]) add(text string, value V) {
	if m.all == nil {
		m.all, m.recent = map[string]V{}, new([recentTexts]textEntry[V])
	}
	m.all[text] = value
	if text != "" {
		m.recent[slotOf(text)] = textEntry[V]{text, value}
	}
}

func (m *textMap[V]) clear() {
	if m.all != nil {
		clear(m.all)
		clear(m.recent[:])
	}
}
