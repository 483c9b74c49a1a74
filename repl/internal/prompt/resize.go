package prompt

import "time"

// resizeDelay is how long a new size must last before the line is redrawn for it.
// While a window is dragged, the size that is reported lags behind the real one,
// by up to a quarter of a second in tmux. A draw would then land on the wrong rows.
const resizeDelay = 300 * time.Millisecond

// A lastResize is the newest size that was seen, and when it was first seen.
type lastResize struct {
	size size
	time time.Time
}

// resizing reports whether the size has changed too recently to be trusted. If
// so, a redraw will be requested when it can be.
func (v *view) resizing() bool {
	now := v.tty.size()
	if now == v.size {
		v.resize = lastResize{}
		return false
	}
	if now != v.resize.size {
		v.resize = lastResize{now, time.Now()}
		time.AfterFunc(resizeDelay, v.keys.requestRedraw)
	}
	return time.Since(v.resize.time) < resizeDelay
}

// rewrapped reports whether the size has changed and the terminal has fitted the
// drawing to it. Not to draw then is safest, as the size may yet change again.
func (v *view) rewrapped() bool {
	if v.cells == nil || v.size == v.tty.size() {
		return false
	}
	v.followResize()
	return v.rewraps && v.observed
}

// followResize finds the cursor again if the screen has changed size. Most
// terminals rewrap their text, and some leave it in place. To assume the wrong
// one would erase earlier lines or repeat this one, so the terminal is asked
// where its cursor is now, and the column shows which it did.
func (v *view) followResize() {
	const attempts, settle = 8, 50 * time.Millisecond
	if v.cells == nil {
		v.size = v.tty.size() // nothing is drawn, so there is no cursor to find
		return
	}
	if v.size == v.tty.size() {
		return
	}
	v.drawnAt = size{}
	// If the cursor is in neither place, the size is still changing.
	var moved, kept, reported position
	for range attempts {
		v.size = v.tty.size()
		moved = layOut(v.cells, v.size.width)[v.cursor]
		kept = position{v.at.row, min(v.at.column, v.size.width-1)}
		if moved.row == 0 && kept.row == 0 {
			v.at, v.hidden = kept, 0
			return
		}
		var answered bool
		reported, answered = v.keys.cursorPosition()
		if !answered { // a terminal as simple as that does not rewrap
			v.at = kept
			return
		}
		if v.size == v.tty.size() && (reported.column == moved.column || reported.column == kept.column) {
			break
		}
		time.Sleep(settle)
	}
	if moved.column != kept.column {
		v.rewraps, v.observed = reported.column != kept.column, true
	}
	v.at = kept
	if v.rewraps {
		v.at = moved
	}
	v.hidden = max(v.at.row-reported.row, 0)
}
