package lexer

// A Warning says that a statement was answered, but that it may not mean what its
// writer meant. The later stages report theirs with this type too.
type Warning struct {
	Span
	// Topic is one word that all warnings of a kind share, such as "date". A script
	// shows only the first few on each topic.
	Topic   string
	Message string // says how the text was read
	Hint    string // says how to write each meaning
}

// A checker looks for a second reading of what the Lexer reads. It may warn or refuse, but
// it adds no token and moves no position, so no check can change what a statement means.
type checker struct{ *Lexer }

func (l *Lexer) checker() checker { return checker{l} }

// maxWarnings bounds the warnings of one statement, which may have a million terms.
const maxWarnings = 1000

// Warnings returns the places at which the last statement read may not mean what its
// writer meant. They are valid until the next call of Statement.
func (l *Lexer) Warnings() []Warning { return l.warnings }

func (l *Lexer) warn(at Span, topic, message, hint string) {
	if len(l.warnings) < maxWarnings {
		l.warnings = append(l.warnings, Warning{Span: at, Topic: topic, Message: message, Hint: hint})
	}
}
