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
