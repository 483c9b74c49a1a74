package command

import (
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/chart"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// The expressions of a plot are separated by commas, as the arguments of a call are. So they are
// read as such, with this before them and a closing bracket after them.
const plotCall = "sum("

// A plotting is one use of :plot.
type plotting struct {
	*call
	state *state.State
	text  string // the expressions and the range, which are an end of the line
}

// plot carries out :plot, as text that fits the screen or as SVG.
func plot(c *call, scope Scope) (draw.View, *lexer.Error) {
	p := plotting{c, scope.State, c.arguments}
	word, rest := CutWord(c.arguments)
	// A variable named svg is plotted only where the line makes sense in no other way.
	asSVG := word == "svg" && rest != "" && p.parses(rest)
	if asSVG || word == "svg" && !p.state.HasVariable(word) {
		asSVG, p.text = true, rest
	}
	tree, fault := p.parse(p.text)
	if fault != nil {
		return nil, fault
	}
	p.warnAll(p.state.Lexer.Warnings())
	if asSVG {
		picture, fault := p.follow(tree, chart.SVGCanvas())
		if fault != nil {
			return nil, fault
		}
		return picture.SVGView(), nil
	}
	// The labels take room from the picture, but are known only once it has been made.
	room, warnings := scope.Host.Room(), len(c.answer.Warnings)
	first := chart.TextCanvas(room, 0)
	picture, fault := p.follow(tree, first)
	if fault == nil && chart.TextCanvas(room, picture.LabelWidth()).Columns != first.Columns {
		c.answer.Warnings = c.answer.Warnings[:warnings]
		picture, fault = p.follow(tree, chart.TextCanvas(room, picture.LabelWidth()+1))
	}
	if fault != nil {
		return nil, fault
	}
	return picture.TextView(), nil
}

func (p plotting) parses(text string) bool {
	_, fault := p.parse(text)
	return fault == nil
}

// parse returns the call whose arguments are text, the last of them with a range.
func (p plotting) parse(text string) (*oppparse.Tree, *lexer.Error) {
	arguments, _ := lexer.Uncommented(text)
	if strings.TrimSpace(arguments) == "" {
		return nil, p.usage(text)
	}
	source := plotCall + arguments + ")"
	tokens, next, fault := p.state.Lexer.Statement(source)
	if fault != nil {
		return nil, p.placed(fault)
	}
	tree, fault := p.state.Parser.Parse(source, tokens)
	if fault != nil {
		return nil, p.placed(fault)
	}
	root := tree.Root()
	if next < len(source) || tree.Nodes[root].Token != 0 || tree.Nodes[root-1].Op != oppparse.For {
		return nil, p.usage(text)
	}
	return tree, nil
}

// inText turns a span in the call into one in the text.
func (p plotting) inText(span lexer.Span) lexer.Span {
	offset := func(i int32) int32 { return min(max(i-int32(len(plotCall)), 0), int32(len(p.text))) }
	return lexer.Span{Start: offset(span.Start), End: offset(span.End)}
}

func (p plotting) placed(fault *lexer.Error) *lexer.Error {
	fault.Span = p.shifted(p.text, p.inText(fault.Span))
	return fault
}

func (p plotting) warnAll(warnings []lexer.Warning) {
	for _, w := range warnings {
		w.Span = p.inText(w.Span)
		p.warn(p.text, []lexer.Warning{w})
	}
}

// follow works out the curves on a canvas, and the labels of their axes.
func (p plotting) follow(tree *oppparse.Tree, canvas number.Canvas) (*chart.Chart, *lexer.Error) {
	result, fault := p.state.Env.Plot(p.ctx, tree, canvas)
	if fault != nil {
		return nil, p.placed(fault)
	}
	p.warnAll(result.Warnings)
	picture := &chart.Chart{Variable: result.Variable}
	for i, columns := range result.Curves {
		picture.Curves = append(picture.Curves, chart.Curve{Expression: result.Expressions[i], Columns: columns})
		if !slices.ContainsFunc(columns, isDrawn) {
			p.warn(p.text, []lexer.Warning{{Topic: "plot", Span: lexer.Span{End: int32(len(p.text))},
				Message: lexer.Excerpt(result.Expressions[i]) + " has no value in this picture"}})
		}
	}
	var err error
	picture.Across, err = p.labels(result.Across)
	if err == nil {
		picture.Up, err = p.labels(result.Up)
	}
	if err != nil {
		return nil, p.failure(err)
	}
	return picture, nil
}

func isDrawn(c number.PlotColumn) bool { return len(c.Spans) > 0 }

// labels writes ticks in full. If they are long, and an exponent makes them shorter, all get one.
func (p plotting) labels(ticks []number.Tick) ([]chart.Label, error) {
	const longLabel = 8
	writer := number.Context{Settings: number.Defaults()}
	writer.Precision, writer.DecimalComma = number.MaxPrecision, p.state.Env.Numbers.DecimalComma
	writer.Format = number.Scientific
	scientific, err := p.labelsBy(&writer, ticks)
	if err != nil || slices.ContainsFunc(scientific, hasLongExponent) {
		return scientific, err
	}
	writer.Format = number.Plain
	plain, err := p.labelsBy(&writer, ticks)
	if widest(plain) > widest(scientific)+2 && widest(plain) >= longLabel {
		return scientific, err
	}
	return plain, err
}

func (p plotting) labelsBy(writer *number.Context, ticks []number.Tick) ([]chart.Label, error) {
	var labels []chart.Label
	for _, tick := range ticks {
		text, _, err := writer.Append(p.ctx, nil, tick.Value)
		if err != nil {
			return nil, err
		}
		labels = append(labels, chart.Label{Text: strings.TrimSuffix(string(text), "e0"), At: tick.At})
	}
	return labels, nil
}

// hasLongExponent reports whether a label would be far too long without its exponent.
func hasLongExponent(label chart.Label) bool {
	_, exponent, _ := strings.Cut(label.Text, "e")
	return len(strings.TrimPrefix(exponent, "-")) > 2
}

func widest(labels []chart.Label) int { return (&chart.Chart{Up: labels}).LabelWidth() }
