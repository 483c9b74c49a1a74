package workbench

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/repl/internal/draw"
)

func (c *call) derive() (report, error) {
	s, err := c.sentenceOrForm(leftmostOption, rightmostOption, dotOption)
	if err != nil {
		return nil, err
	}
	if s.has(leftmostOption) && s.has(rightmostOption) {
		return nil, c.fault(syntaxError, "a derivation is either leftmost or rightmost", "")
	}
	found := derivations{leftmost: s.has(leftmostOption), window: draw.Window(len(s.tokens))}
	found.isForm = hasNonterminal(c.g, s.symbols())
	if found.isForm {
		found.Forest, err = analysis.ParseForm(c.ctx, c.g, s.symbols(), found.leftmost)
	} else {
		found.Forest, err = analysis.Parse(c.ctx, c.g, s.symbols())
	}
	if err != nil {
		return nil, err
	}
	switch {
	case found.Trees == nil:
		return found, noSentence(c.g, found.Forest, s)
	case s.has(dotOption):
		return treeGraph(found.Trees...), nil
	}
	return found, nil
}

// noSentence says where and why the input of a forest without trees goes wrong.
func noSentence(g *grammar.Grammar, f *analysis.Forest, input sentence) *grammar.Error {
	const listed = 20
	n, found := plain(g), input.tokens[f.Read]
	verdict := "this is no sentence: "
	if hasNonterminal(g, input.symbols()) {
		verdict = "this is no sentential form: "
	}
	e := &grammar.Error{Offset: found.Offset}
	switch {
	case f.Expected == nil:
		e.Message = emptyLanguage
		return e
	case found.Symbol == g.End():
		e.Message = verdict + "the input ends too soon"
	default:
		e.Message = verdict + n.name(found.Symbol) + " cannot come here"
	}
	e.Hint = "what can come here: " + n.words(f.Expected[:min(len(f.Expected), listed)])
	if len(f.Expected) > listed {
		e.Hint += " ..."
	}
	return e
}

// treeGraph returns parse trees as one graph, in which they stand side by side.
func treeGraph(trees ...analysis.Tree) graph {
	return func(s sheet) string {
		var all draw.Tree
		for _, tree := range trees {
			offset := len(all)
			for _, node := range s.tree(tree) {
				for i := range node.Children {
					node.Children[i] += offset
				}
				all = append(all, node)
			}
		}
		return s.Dot(all)
	}
}

// derivations is the report of the trees of a sentence or a sentential form, and of the derivation of each.
type derivations struct {
	*analysis.Forest
	leftmost bool
	isForm   bool // The input has nonterminals.
	window   int  // how many symbols a form shows on each side of its handle
}

func (d derivations) order() string {
	if d.leftmost {
		return leftmostOption
	}
	return rightmostOption
}

func (d derivations) forms(g *grammar.Grammar, tree analysis.Tree) iter.Seq[analysis.Form] {
	return tree.Derivation(g, d.leftmost, d.window)
}

func (d derivations) text(s sheet) {
	subject := "The sentence has "
	if d.isForm && d.Trees != nil {
		d.describeForm(s)
		subject = "Derived in that way, the form has "
	}
	if len(d.Trees) > 1 {
		s.Prose(subject + treeCount(d.Count) + ". " + whichTwo(d.Count))
		s.Line("")
	}
	for _, tree := range d.Trees {
		d.list(s, tree)
		s.Line("")
	}
	s.trees(d.Trees)
}

// treeCount spells a count of several trees.
func treeCount(count analysis.Count) string {
	switch {
	case count.Infinite:
		return "infinitely many parse trees, since a nonterminal in it derives itself"
	case count.Exact == nil:
		return fmt.Sprintf("at least 10^%d parse trees", analysis.MaxCountDigits)
	}
	return count.Exact.String() + " parse trees"
}

func whichTwo(count analysis.Count) string {
	if count.Exact != nil && count.Exact.String() == "2" {
		return "Here are both."
	}
	return "Here are two."
}

// trees draws the one tree of a sentence, or two of several.
func (s sheet) trees(trees []analysis.Tree) {
	switch len(trees) {
	case 1:
		s.Tree(s.ctx, s.tree(trees[0]))
	case 2:
		s.TreesBeside(s.ctx, s.tree(trees[0]), s.tree(trees[1]))
		if s.g.Levels() != nil {
			s.paragraph("Declared precedence plays no part here. It chooses a tree in :grammar trace lalr.")
		}
	}
}

// list writes a form a line. Only the forms of a rightmost derivation have handles.
func (d derivations) list(s sheet, tree analysis.Tree) {
	derives := s.sign("⇒ ", "=> ")
	var forms []analysis.Form
	ruleRoom := 0
	for form := range d.forms(s.g, tree) {
		if s.ctx.Err() != nil {
			return
		}
		forms = append(forms, form)
		ruleRoom = max(ruleRoom, draw.Width(s.rule(form.Rule)))
	}
	rows := [][]string{{s.name(s.g.Start()), "", ""}}
	for _, form := range forms {
		text := s.markedForm(form, max(s.Width-2*ruleRoom, s.Width/2)-len(gap+derives), !d.leftmost)
		rows = append(rows, []string{derives + text, s.form(form.Rule.Right), s.rule(form.Rule)})
	}
	header := []string{d.order() + " form", "handle", "rule"}
	if d.Loose {
		header = []string{"form", "phrase", "rule"}
	}
	if d.leftmost {
		header = slices.Delete(header, 1, 2)
		for i, row := range rows {
			rows[i] = slices.Delete(row, 1, 2)
		}
	}
	s.columns(header, s.Ends(rows))
}

// markedForm spells a form. On a terminal it keeps to what is nearest the handle if room is
// short, and can mark the handle as a trace does: in ink, or without colour in brackets.
func (s sheet) markedForm(form analysis.Form, room int, mark bool) string {
	before, after := s.sides(form)
	handle := s.words(form.Rule.Right)
	switch {
	case mark && s.Color:
		handle = s.Paint(draw.Marked, handle)
	case mark && s.atTerminal():
		handle = "[" + handle + "]"
	}
	if s.atTerminal() {
		const least = 8
		room = max(room-draw.Width(handle)-2, least)
		before = s.Tail(before, max(room/2, room-draw.Width(after)))
		after = s.Head(after, room-draw.Width(before))
	}
	return s.joinForm(before, handle, after)
}

// sides spells what stands before and after the handle of a form.
func (n notation) sides(form analysis.Form) (before, after string) {
	before, after = n.words(form.Before), n.words(form.After)
	if form.BeforeOmitted > 0 {
		before = n.ellipsis() + " " + before
	}
	if form.AfterOmitted > 0 {
		after += " " + n.ellipsis()
	}
	return before, after
}

// joinForm joins the parts of a form, any or all of which may be empty.
func (n notation) joinForm(parts ...string) string {
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	if len(parts) == 0 {
		return n.empty()
	}
	return strings.Join(parts, " ")
}

func (d derivations) json(r record) {
	r.count(d.Count)
	r.Key("order").String(d.order())
	if len(d.Trees) > 0 {
		d.members(r, d.Trees[0])
	}
	if len(d.Trees) > 0 && d.isForm {
		r.Key("in_order").Bool(!d.Loose)
		if last := d.lastStep(r.g, d.Trees[0]); last != nil && !d.Loose && !d.leftmost {
			r.symbols("handle", last.Right)
		}
	}
	if len(d.Trees) > 1 {
		r.Key("second").Object(func() { d.members(r, d.Trees[1]) })
	}
}

// count writes the member "count", which is a string where no number will do.
func (r record) count(count analysis.Count) {
	r.Key("count")
	switch {
	case count.Infinite:
		r.String("infinite")
	case count.Exact == nil:
		r.String(fmt.Sprintf("at least 1e%d", analysis.MaxCountDigits))
	default:
		r.BigInt(count.Exact)
	}
}

func (d derivations) members(r record, tree analysis.Tree) {
	r.Key("derivation").Array(func() {
		for form := range d.forms(r.g, tree) {
			if r.ctx.Err() != nil {
				return
			}
			before, after := r.sides(form)
			r.Object(func() {
				r.Key("form").String(r.joinForm(before, r.words(form.Rule.Right), after))
				r.Key("rule").String(r.rule(form.Rule))
				r.symbols("handle", form.Rule.Right)
				r.Key("at").Int(form.BeforeOmitted + len(form.Before))
			})
		}
	})
	r.Key("tree").Tree(r.ctx, r.tree(tree))
}
