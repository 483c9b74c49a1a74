package repl

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/files"
	"opcalc/repl/internal/share"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/writer"
)

// A scriptDriver feeds the calculator the lines of files and streams.
type scriptDriver struct {
	calculator *calculator.Calculator
	output     *writer.Output
	atPrompt   bool
	stage      stage
	sharing    share.Policy

	// ctx lasts for the run, or for the turn at the prompt. A loaded file runs under it and
	// not under the time limit of the :load, so that each of its statements gets its own.
	ctx       context.Context
	running   []fs.FileInfo // the files being run, outermost first
	isUnsaved bool          // the output has failed before a :save was reached
}

// begin starts a run, which ends with ctx or once the output cannot be written.
func (d *scriptDriver) begin(ctx context.Context) (stop context.CancelFunc) {
	d.ctx, stop = context.WithCancel(ctx)
	d.output.OnFailure = stop
	if d.output.Err() != nil {
		stop()
	}
	return stop
}

// open opens a file to read. That may wait, so the results so far go out first.
func (d *scriptDriver) open(path string) (*os.File, fs.FileInfo, error) {
	d.output.Flush()
	return files.Open(path, d.atPrompt)
}

func (d *scriptDriver) runFile(path string, origin answer.Origin) error {
	if d.calculator.Ended() {
		return nil
	}
	file, info, err := d.open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if slices.ContainsFunc(d.running, func(outer fs.FileInfo) bool { return os.SameFile(outer, info) }) {
		return files.Error("read", path, errors.New("it loads itself"))
	}
	d.running = append(d.running, info)
	defer func() { d.running = d.running[:len(d.running)-1] }()
	return d.run(path, file, origin)
}

// run gives the calculator each line of a script, until the script or ctx ends. Now and then
// it tries to share lines out among the cores. It returns only an error in reading.
func (d *scriptDriver) run(name string, script io.Reader, origin answer.Origin) error {
	ctx, calc := d.ctx, d.calculator
	in := newInput(ctx, script)
	reader := in.lines(d.output)
	defer func() {
		if d.output.Err() != nil && !d.isUnsaved && !calc.Ended() {
			d.isUnsaved = hasSave(io.MultiReader(strings.NewReader(reader.Unused()), script), in.isPipe)
		}
	}()
	reader.TimeLimit = func() time.Duration { return calc.State.Timeout }
	watched := d.output.Page.Width > 0 // a terminal gets each answer at once
	line := &source.Line{File: name}
	saved := restoration{state: calc.State}
	defer saved.end()
	schedule := share.NewSchedule(d.sharing)
	for !calc.Ended() && ctx.Err() == nil {
		if schedule.Due(line.Number) && !watched && !saved.active {
			shared := d.shareLines(reader, line, origin)
			schedule.Record(shared, line.Number)
			continue
		}
		switch err := line.Next(reader); err {
		case nil:
			if saved.active || line.Number <= savedStartLines {
				saved.see(line)
			}
			calc.RunLine(ctx, line, origin)
		case source.ErrTooLong, source.ErrTooSlow:
			calc.RefuseLine(ctx, line, origin, err)
		case io.EOF:
			return nil
		default:
			if ctx.Err() != nil {
				return nil
			}
			return files.Error("read", name, err)
		}
		if watched {
			d.output.Flush()
		}
	}
	return nil
}

// shareLines has helpers answer the lines that follow line, for as long as they can. It moves
// line past those, and returns how many they are.
func (d *scriptDriver) shareLines(reader *source.Reader, line *source.Line, origin answer.Origin) int {
	newHelper := func() (share.Helper, bool) {
		helper := d.calculator.NewHelper(line.File, origin)
		return helper, helper != nil
	}
	pool := share.Pool{Policy: d.sharing, Source: reader, NeverWaits: reader.NeverWaits, NewHelper: newHelper}
	if limit := d.calculator.State.Timeout; limit != 0 {
		// Lines that together keep to the time limit do so singly.
		pool.PartTimeout = min(pool.PartTimeout, limit)
	}
	shared := pool.Run(d.ctx, line.LastNumber())
	line.Number += shared
	return shared
}
