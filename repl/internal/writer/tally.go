package writer

import "opcalc/lexer"

// shownPerTopic is how many warnings of a kind are written before the rest are only counted.
const shownPerTopic = 3

// A tally counts warnings by topic, so that a long script does not bury its reader in them.
type tally struct{ topics []topicCount }

type topicCount struct {
	topic string
	count int
}

// admit counts a warning, and reports whether it is among the first few on its topic.
func (t *tally) admit(w lexer.Warning) bool {
	for i := range t.topics {
		if seen := &t.topics[i]; seen.topic == w.Topic {
			seen.count++
			return seen.count <= shownPerTopic
		}
	}
	t.topics = append(t.topics, topicCount{w.Topic, 1})
	return true
}

// drain returns how many warnings on each topic were not admitted, and starts afresh.
func (t *tally) drain() []topicCount {
	var omitted []topicCount
	for _, seen := range t.topics {
		if seen.count > shownPerTopic {
			omitted = append(omitted, topicCount{seen.topic, seen.count - shownPerTopic})
		}
	}
	t.topics = nil
	return omitted
}
