package record

import "slices"

// A Doubt is a reading of a file that could be wrong. Its Hint says how to settle it.
type Doubt struct {
	Place
	Topic         string // see lexer.Warning
	Message, Hint string
}

// Doubts are those that wait to be reported. There is at most one on each topic, so that a
// file cannot fill the memory with them.
type Doubts []Doubt

// Has reports whether a doubt on the topic is waiting.
func (ds Doubts) Has(topic string) bool {
	return slices.ContainsFunc(ds, func(d Doubt) bool { return d.Topic == topic })
}

// Add records d, unless one on its topic is waiting.
func (ds *Doubts) Add(d Doubt) {
	if !ds.Has(d.Topic) {
		*ds = append(slices.Clip(*ds), d) // a fork may share the slice
	}
}

// Take returns the doubts that wait, and forgets them.
func (ds *Doubts) Take() []Doubt {
	taken := *ds
	*ds = nil
	return taken
}
