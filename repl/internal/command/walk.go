package command

import (
	"context"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/view"
	"opcalc/repl/internal/walk"
)

// walkExpression is :walk.
func walkExpression(c *call, scope Scope) (draw.View, *lexer.Error) {
	shown, fault := c.view(scope.State, c.arguments, (*view.Expression).Walk)
	return c.offerWalk(shown, scope.Host), fault
}

// offerWalk returns shown, unless that is a walk.View and the host can let the
// user step through it. It then returns a view that hands the walk to the host in
// place of writing the trace. JSON always gets the trace.
func (c *call) offerWalk(shown draw.View, host Host) draw.View {
	walkable, ok := shown.(walk.View)
	if !ok || !host.CanWalk() {
		return shown
	}
	text := func(ctx context.Context, p *draw.Page) {
		w := walkable.Walk(ctx, p)
		if w == nil {
			shown.Text(ctx, p)
			return
		}
		w.Title, w.ASCII, w.Color = strings.TrimSpace(c.line), p.ASCII, p.Color
		host.Walk(w)
	}
	return draw.Renderings{AsText: text, AsJSON: shown.JSON}
}
