package value

import (
	"context"
	"slices"
	"time"

	"opcalc/eval/internal/shortcut"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A Context is what values are computed and shown under. It must not be used by two
// goroutines at once.
type Context struct {
	Numbers *number.Context // does the arithmetic, under its settings
	Ctx     context.Context // stops the work
	Host    Host
	Display Display
	// KeepsToReals sets aside the setting Complex, as work over an interval must: a root of a negative
	// number is a gap there.
	KeepsToReals bool

	now        time.Time // when the statement first asked for it
	quiet      bool      // warnings are dropped
	work       int       // steps since the last look at Ctx
	joined     joining
	lastSign   writtenSign // of the last amount, whose kind is lastAmount
	lastAmount *money

	// These are in force while a value with a style is shown.
	style     NumberWriter
	isStyled  bool
	isRounded bool // the style says to how many digits

	arguments []number.Value  // room for the operands of one operation
	pair      [2]number.Value // and for those of a binary one
	operands  [2]Value        // likewise for ApplyTo, which a kind therefore does not call
}

// A Host is the session in which values are computed.
type Host interface {
	// Warn adds a warning to the statement. It finds a place for one that has none.
	Warn(w lexer.Warning)
	// IsTaken reports whether the user has a variable or a function of that name.
	IsTaken(name string) bool
	// Units returns the units that the user has declared, which may be nil.
	Units() *units.Set
}

// Warn adds a warning to the statement that is running.
func (c *Context) Warn(w lexer.Warning) {
	if !c.quiet {
		c.Host.Warn(w)
	}
}

// Quietly does work whose values are only tried out, so that they warn of nothing.
func (c *Context) Quietly(work func()) {
	wasQuiet := c.quiet
	c.quiet = true
	work()
	c.quiet = wasQuiet
}

// Begin starts a statement, which reads the clock anew and has joined no units.
func (c *Context) Begin(ctx context.Context) { c.Ctx, c.now, c.joined = ctx, time.Time{}, joinedNone }

// Now returns the present time. It is the same throughout a statement, even one that runs
// past midnight.
func (c *Context) Now() time.Time {
	if c.now.IsZero() {
		c.now = time.Now()
	}
	return c.now
}

// SetNow fixes what Now returns.
func (c *Context) SetNow(now time.Time) { c.now = now }

// Poll counts so many steps of work, and now and then returns the error of Ctx.
func (c *Context) Poll(steps int) error {
	const stepsBetweenLooks = 1 << 12
	c.work += steps
	if c.work < stepsBetweenLooks {
		return nil
	}
	c.work = 0
	return c.Ctx.Err()
}

// Apply returns the result of op on operands of any kinds. It may overwrite args.
func (c *Context) Apply(op number.Op, args []Value) (Value, error) {
	var leader Kind
	c.arguments = c.arguments[:0]
	for i := range args {
		k := args[i].kind
		if k != nil && (leader == nil || k.rank() > leader.rank()) {
			leader = k
		}
		c.arguments = append(c.arguments, args[i].number)
	}
	if leader != nil {
		return c.applyBy(leader, op, args)
	}
	n, err := c.Numbers.Apply(c.Ctx, op, c.arguments)
	if err != nil {
		return c.beyondReals(op, args, err)
	}
	return Plain(n), nil
}

// applyBy is Apply where leader is the kind of the highest rank among args.
func (c *Context) applyBy(leader Kind, op number.Op, args []Value) (Value, error) {
	if c.units() != nil && leader.rank() <= moneyRank {
		for i := range args {
			args[i] = c.current(args[i])
		}
		leader = slices.MaxFunc(args, byRank).kind
	}
	c.noteJoining(op, args)
	x, err := leader.apply(c, op, args)
	if err != nil && leader.rank() < complexRank {
		return c.beyondReals(op, args, err)
	}
	return c.markJoined(x), err
}

// ApplyTo replaces x with the result of op on it and y. It is Apply for the inner loop.
func (c *Context) ApplyTo(op number.Op, x, y *Value) (err error) {
	if x.kind != nil || y.kind != nil {
		return c.applyToKinds(op, x, y)
	}
	if a, aIsWord := x.number.Word(); aIsWord && !shortcut.WordArithmetic.Off() {
		b, bIsWord := y.number.Word()
		if n, ok := applyToWords(op, a, b); ok && bIsWord {
			x.number = number.Int(n)
			return nil
		}
	}
	c.pair[0], c.pair[1] = x.number, y.number
	x.number, err = c.Numbers.Apply(c.Ctx, op, c.pair[:])
	if err != nil {
		*x, err = c.beyondReals(op, []Value{Plain(c.pair[0]), Plain(c.pair[1])}, err)
	}
	return err
}

// applyToKinds is ApplyTo where an operand is no plain number.
func (c *Context) applyToKinds(op number.Op, x, y *Value) (err error) {
	// Once the user has declared a unit, a rate may have changed since an amount was made.
	if kind := simpleKind(op, x.kind, y.kind); kind != nil && c.units() == nil {
		c.pair[0], c.pair[1] = x.number, y.number
		x.kind = kind
		x.number, err = c.Numbers.Apply(c.Ctx, op, c.pair[:])
		return err
	}
	c.operands[0], c.operands[1] = *x, *y
	*x, err = c.Apply(op, c.operands[:])
	return err
}

// Holds reports whether x counts as true, which is whether it is not zero.
func (c *Context) Holds(x Value) (bool, error) {
	if n, isWord := x.Word(); isWord {
		return n != 0, nil
	}
	if IsList(x) {
		return false, errListCondition()
	}
	if _, err := AxisOf(x, "a condition"); err != nil {
		return false, err
	}
	sign, err := c.Apply(number.Sign, []Value{x})
	return !sign.IsZero(), err
}

// A Chain applies operations to values one after another. It stops at its first error, so
// that a formula can be written as one.
type Chain struct {
	Context *Context
	Err     error
}

// Do returns the result of op on args.
func (chain *Chain) Do(op number.Op, args ...Value) (result Value) {
	if chain.Err == nil {
		result, chain.Err = chain.Context.Apply(op, args)
	}
	return result
}

// Holds reports whether a comparison is true, and that nothing has failed.
func (chain *Chain) Holds(op number.Op, x, y Value) bool {
	outcome := chain.Do(op, x, y)
	if chain.Err != nil {
		return false
	}
	var holds bool
	holds, chain.Err = chain.Context.Holds(outcome)
	return holds
}

// CheckResult warns of a statement's result whose unit shows that something else was meant. Parts
// of the statement may have such units.
func (c *Context) CheckResult(x Value) {
	if !IsNumber(x) && !c.checkUncancelledTimes(x.Stored()) {
		c.checkProduct(x.Stored())
	}
}
