package workbench

import (
	"context"
	"strconv"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/repl/internal/draw"
)

const usualSentences, maxSentences = 10, 10000

func (c *call) sentences() (report, error) {
	count := usualSentences
	if word := c.word(); word != "" {
		var err error
		count, err = strconv.Atoi(word)
		if err != nil || count < 1 || count > maxSentences {
			message := "the number of sentences is from 1 to " + draw.Count(maxSentences)
			return nil, c.fault(syntaxError, message, "for example :grammar sentences 20")
		}
	}
	if err := c.done(); err != nil {
		return nil, err
	}
	found, err := shortestSentences(c.ctx, c.g, count)
	if found.isWhole && found.list == nil {
		c.doubt(emptyLanguage, ":grammar check lists the symbols that derive nothing")
	}
	return found, err
}

const emptyLanguage = "the start symbol derives no sentence, so the language is empty"

// sentences is the report of the shortest sentences.
type sentences struct {
	list    [][]grammar.Symbol
	isWhole bool // The language has no others.
}

// shortestSentences returns what it has found even if it meets a limit.
func shortestSentences(ctx context.Context, g *grammar.Grammar, count int) (sentences, error) {
	// One more shows whether the list is whole. To fail at that one is no fault.
	list, err := analysis.Sentences(ctx, g, count+1)
	found := sentences{list[:min(len(list), count)], err == nil && len(list) <= count}
	if len(list) >= count {
		err = nil
	}
	return found, err
}

func (found sentences) text(s sheet) {
	var rows [][]string
	for _, sentence := range found.list {
		rows = append(rows, []string{s.form(sentence)})
	}
	s.List([]string{"sentence"}, rows)
	if found.isWhole && rows != nil && s.atTerminal() {
		s.Prose(s.Paint(draw.Faint, "The language has no other sentence."))
	}
}

func (found sentences) json(r record) {
	r.Key("sentences").Array(func() {
		for _, sentence := range found.list {
			r.Strings(r.names(sentence))
		}
	})
	r.Key("complete").Bool(found.isWhole)
}

// sampleSentences returns the rows that show a few sentences of a grammar that has just been loaded.
func (s sheet) sampleSentences() [][]string {
	const few = 4
	found, err := shortestSentences(s.ctx, s.g, few)
	if err == nil && found.list == nil {
		return [][]string{{"sentences", s.set(nil)}}
	}
	var rows [][]string
	title := "sentences"
	for _, sentence := range found.list {
		rows = append(rows, []string{title, s.Head(s.form(sentence), s.Room()-len("nonterminals"+gap))})
		title = ""
	}
	if rows != nil && !found.isWhole {
		rows = append(rows, []string{"", s.Paint(draw.Faint, s.Ellipsis())})
	}
	return rows
}
