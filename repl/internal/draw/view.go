package draw

import "context"

// A View is something that a command shows. The command makes it without knowing who
// will read it, and the session's writer calls exactly one of its two renderings, once,
// before anything else runs. A long rendering ends early when ctx is done.
//
// A view never writes a fault or a warning. The command returns those beside it.
type View interface {
	// Text writes whole lines on a page.
	Text(ctx context.Context, p *Page)
	// JSON writes members of a record, which the writer opens and closes.
	JSON(ctx context.Context, j *JSON)
}

// A ScreenView is a View that looks different at the prompt.
type ScreenView interface {
	View
	// Screen is called there in place of Text.
	Screen(ctx context.Context, p *Page)
}

// Renderings makes a View of two functions. One that is nil writes nothing.
type Renderings struct {
	AsText func(ctx context.Context, p *Page)
	AsJSON func(ctx context.Context, j *JSON)
}

// Text calls AsText.
func (r Renderings) Text(ctx context.Context, p *Page) {
	if r.AsText != nil {
		r.AsText(ctx, p)
	}
}

// JSON calls AsJSON.
func (r Renderings) JSON(ctx context.Context, j *JSON) {
	if r.AsJSON != nil {
		r.AsJSON(ctx, j)
	}
}
