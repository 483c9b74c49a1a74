package number

import (
	"cmp"
	"context"
	"errors"

	"opcalc/eval/internal/link"
	"opcalc/eval/number/internal/bigmath"
)

// The limits that no setting changes.
const (
	// MaxPrecision is the most digits, or decimal places, that can be shown.
	MaxPrecision = 1_000_000
	// maxExponent bounds the power of ten of a result's first digit, both ways.
	maxExponent = 999_999_999
	// fractionDigits is the least length up to which fractions and decimals stay exact.
	fractionDigits = 10_000
	// workingDigits bounds the precision at which a real is evaluated, and is the
	// default of MaxDigits.
	workingDigits = 10_000_000
	// inverseDigits bounds the modulus of a modular inverse.
	inverseDigits = 30_000
)

// A Rounding says where a value between two candidates goes.
type Rounding uint8

// The rounding modes.
const (
	HalfUp    Rounding = iota // to the nearer; a tie goes away from zero
	HalfEven                  // to the nearer; a tie goes to the even one
	Down                      // towards zero
	Up                        // away from zero
	ToFloor                   // towards -∞
	ToCeiling                 // towards +∞
)

// String returns the name of the mode, as the rounding setting spells it.
func (r Rounding) String() string {
	names := [...]string{"half-up", "half-even", "down", "up", "floor", "ceiling"}
	if int(r) >= len(names) {
		return "unknown"
	}
	return names[r]
}

// A Format is a way to write numbers.
type Format uint8

// The formats.
const (
	Auto        Format = iota // integers in full; the rest rounded, with an exponent if very large or small
	Plain                     // as Auto, never with an exponent
	Scientific                // always rounded, with an exponent
	Engineering               // as Scientific, with an exponent that is a multiple of 3
	Exact                     // the whole decimal or fraction if there is one
	Hex                       // integers in base 16
	Binary                    // integers in base 2
	Octal                     // integers in base 8
)

// NoPlaces is the Places of Settings in which Precision counts.
const NoPlaces = -1

// Settings are the choices that arithmetic and formatting follow. Start from [Defaults], and
// change what should differ.
//
// A literal needs care, because a Places of 0 means no decimals. It stands for NoPlaces only while
// Precision or MaxDigits is 0 too. So Settings{Precision: 10} shows 1.5, but a literal that sets
// both of those must also set Places to NoPlaces, or it shows 1.5 as 2.
type Settings struct {
	Precision    int // significant digits shown, from 1 to MaxPrecision
	Places       int // decimals shown instead, up to MaxPrecision; or NoPlaces
	Rounding     Rounding
	Format       Format
	Group        bool // separate thousands
	DecimalComma bool
	Degrees      bool // the unit of angles
	MaxDigits    int  // of an exact integer; a longer one is carried as a real
	// Complex makes package eval give a complex value where there is no real one, as for sqrt(-4).
	// A Value is always real, so the methods of Context do not look at it.
	Complex bool
}

// Defaults returns the settings of a new session.
func Defaults() Settings {
	return Settings{Precision: 34, Places: NoPlaces, MaxDigits: workingDigits}
}

// OrDefaults returns s as a Context would use it: if Precision or MaxDigits is zero, those two
// and Places take their defaults where they are zero. Call it before setting Places to 0.
func (s Settings) OrDefaults() Settings {
	if s.incomplete() {
		defaults := Defaults()
		s.Precision = cmp.Or(s.Precision, defaults.Precision)
		s.Places = cmp.Or(s.Places, defaults.Places)
		s.MaxDigits = cmp.Or(s.MaxDigits, defaults.MaxDigits)
	}
	return s
}

func (s *Settings) incomplete() bool { return s.Precision == 0 || s.MaxDigits == 0 }

// A Context computes under its Settings. Its methods return an *Error, or the
// error of the context.Context that stopped them. The zero Context has the default
// settings.
type Context struct {
	Settings
	// Assumed is set, and never cleared, when a result rests on something unproven:
	// that two reals are equal because they agree to very many digits, or that a
	// large number which passed every test is prime.
	Assumed bool
	// Assumption is set too, in the first of those cases.
	Assumption *Assumption

	ctx        context.Context // of the call in progress
	literal    int64           // digits in the longest literal so far
	scratch    []byte
	factorials [2]knownFactorial // the last that were computed
}

// begin starts the work of an exported method.
func (c *Context) begin(ctx context.Context) {
	c.ctx = ctx
	if c.incomplete() {
		c.Settings = c.OrDefaults()
	}
}

// An Error says why an operation has no result.
type Error struct {
	Message string
	Limit   bool // there is a result, but it is beyond a limit

	cause error // ErrTooManyDigits, link.ErrNotReal, or nil
}

func (e *Error) Error() string { return e.Message }

// ErrTooManyDigits matches, by errors.Is, an error that a greater Settings.MaxDigits
// would avoid, whether it comes from this package or through package eval.
var ErrTooManyDigits = errors.New("this needs more digits than the limit")

// Is reports whether e is of the kind that target stands for.
func (e *Error) Is(target error) bool { return e.cause != nil && target == e.cause }

// fail abandons the operation; the exported method that began it returns the error.
func fail(message string) { bigmath.Halt(&Error{Message: message}) }

// failNotReal is fail for an operation that has a complex value.
func failNotReal(message string) { bigmath.Halt(&Error{Message: message, cause: link.ErrNotReal}) }

func failLimit(message string) { bigmath.Halt(&Error{Message: message, Limit: true}) }

func failDivision() { fail("division by zero") }

// failRange reports a result whose exponent has the given sign and is out of range.
func failRange(large bool) {
	if large {
		failLimit("overflow: the result is too large, beyond the magnitude limit of 1e" + withCommas(maxExponent))
	}
	failLimit("underflow: the result is too small, beyond the magnitude limit of 1e-" + withCommas(maxExponent))
}

// fractionLimit returns how many digits an exact fraction or decimal may have.
func (c *Context) fractionLimit() int64 {
	return max(fractionDigits, int64(c.Precision), int64(c.Places), c.literal)
}

// lengthLimit returns how many digits an exact result may have.
func (c *Context) lengthLimit(whole bool) int64 {
	if whole {
		return max(int64(c.MaxDigits), c.literal)
	}
	return c.fractionLimit()
}

// checkDigits refuses to write out, or work on, an integer of too many digits.
func (c *Context) checkDigits(digits float64) {
	limit := max(c.lengthLimit(true), workingDigits)
	if digits > float64(limit) {
		message := ErrTooManyDigits.Error() + " of " + withCommas(limit)
		bigmath.Halt(&Error{Message: message, Limit: true, cause: ErrTooManyDigits})
	}
}
