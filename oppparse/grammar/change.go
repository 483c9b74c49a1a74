package grammar

import "context"

// A Change is one step of a rewrite.
type Change struct {
	Why string // a sentence that says what was done
	// Definitions holds the nonterminals that the step changed or added, as it left them.
	Definitions []Definition
}

// A Definition is a nonterminal with its right sides. The symbols are names, since the
// grammar that will number them is not finished.
type Definition struct {
	Left         string
	Alternatives [][]string
}

type watcherKey struct{}

// WithWatcher returns a context under which a rewrite calls watch after each of its steps.
// watch may keep the Change, but not modify it. To end the rewrite, it cancels the context.
func WithWatcher(ctx context.Context, watch func(Change)) context.Context {
	return context.WithValue(ctx, watcherKey{}, watch)
}

// report tells any watcher of a step, and of the nonterminals that the step has changed.
func (d *draft) report(why string, changed ...string) {
	watch, _ := d.ctx.Value(watcherKey{}).(func(Change))
	if watch == nil || d.err != nil {
		return
	}
	change := Change{Why: why}
	for _, left := range changed {
		definition := Definition{Left: left}
		for _, p := range d.rules[left] {
			definition.Alternatives = append(definition.Alternatives, p.right)
		}
		if definition.Alternatives != nil {
			change.Definitions = append(change.Definitions, definition)
		}
	}
	watch(change)
}

// finishAs is finish for a step that works on the whole grammar. It reports the step unless
// the rules are still those of the source.
func (d *draft) finishAs(why string) (*Grammar, error) {
	unchanged := d.count <= len(d.source.rules)
	for _, rule := range d.source.rules {
		unchanged = unchanged && d.has(d.source.production(rule))
	}
	if !unchanged {
		d.report(why, d.order...)
	}
	return d.finish()
}
