package oppparse

// The built-in terminals. Declared operators follow them.
const (
	End     Op = iota // $
	Operand           // id: any number or name
	Call              // fn: a name before its arguments
	Open
	List // "[", and the node of a list. Terminal needs it next after Open.
	Comma
	Close
	CloseList // "]", next after Close

	Assign
	AddAssign
	SubAssign
	MulAssign
	DivAssign
	To
	Or
	And
	Not
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	BitOr
	BitXor
	BitAnd
	ShiftLeft
	ShiftRight
	Add
	Sub
	Mul
	Div
	FloorDiv
	Modulo
	ModWord
	Of
	Off
	Implied
	Mixed
	Measure
	Per
	Neg
	Pos
	BitNot
	Sqrt
	Pow
	Factorial
	Percent
	Degrees
	Square
	Cube
	Superscript
	For
	StepBy
	Through
	Index

	builtInOps
)

// The built-in levels, from loosest to tightest.
const (
	forLevel = iota + 1
	assignLevel
	convertLevel
	stepLevel
	throughLevel
	orLevel
	andLevel
	notLevel
	compareLevel
	bitOrLevel
	bitXorLevel
	bitAndLevel
	shiftLevel
	sumLevel
	productLevel
	mixedLevel
	measureLevel
	signLevel
	powerLevel
	postfixLevel
	indexLevel
)

// builtIn is the one list from which the lexer's vocabulary, the relation table
// and the help on operators are derived. A row has the name, the spellings, the level
// and the fixity, and then the summary and the example that help shows. A spelling that
// is not in the list of reserved ones gives way to the user's names and operators.
var builtIn = [builtInOps]Operator{
	End:     {Name: "$"},
	Operand: {Name: "id"},
	Call:    {Name: "fn"},
	Open:    {Name: "("},
	Comma:   {Name: ","},
	Close:   {Name: ")"},

	List:      {Name: "["},
	CloseList: {Name: "]"},

	Assign: {"=", "=", assignLevel, InfixRight,
		"assigns a variable, or defines a function", "f(x) = x^2; f(3)", ""},
	AddAssign: {"+=", "+=", assignLevel, InfixRight,
		"adds to a variable", "x = 1; x += 2; x", ""},
	SubAssign: {"-=", "-= −= –=", assignLevel, InfixRight,
		"subtracts from a variable", "x = 80; x -= 25%; x", ""},
	MulAssign: {"*=", "*= ×=", assignLevel, InfixRight,
		"multiplies a variable", "x = 4; x *= 3; x", ""},
	DivAssign: {"/=", "/= ÷=", assignLevel, InfixRight,
		"divides a variable", "x = 1; x /= 8; x", ""},
	To: {"to", "to in -> →", convertLevel, InfixLeft,
		"converts to a unit, or shows in another form", "255 to hex", ""},
	Or: {"or", "or", orLevel, InfixLeft,
		"1 if either side is not 0; stops at the first", "1 or 1/0", ""},
	And: {"and", "and", andLevel, InfixLeft,
		"1 if neither side is 0; stops at the first 0", "0 and 1/0", ""},
	Not: {"not", "not", notLevel, Prefix,
		"1 for 0, otherwise 0", "not 2 > 3", ""},
	Equal: {"==", "==", compareLevel, InfixNone,
		"1 if equal, otherwise 0", "0.1 + 0.2 == 0.3", ""},
	NotEqual: {"!=", "!= ≠", compareLevel, InfixNone,
		"1 if not equal", "1/3 != 0.333", ""},
	Less: {"<", "<", compareLevel, InfixNone,
		"1 if less", "pi < 22/7", ""},
	LessEqual: {"<=", "<= ≤", compareLevel, InfixNone,
		"1 if less or equal", "2 <= 2", ""},
	Greater: {">", ">", compareLevel, InfixNone,
		"1 if greater", "e^pi > pi^e", ""},
	GreaterEqual: {">=", ">= ≥", compareLevel, InfixNone,
		"1 if greater or equal", "1 >= 2", ""},
	BitOr: {"|", "|", bitOrLevel, InfixLeft,
		"bitwise or of integers", "0b1100 | 0b1010", ""},
	BitXor: {"xor", "xor", bitXorLevel, InfixLeft,
		"bitwise exclusive or of integers", "0b1100 xor 0b1010", ""},
	BitAnd: {"&", "&", bitAndLevel, InfixLeft,
		"bitwise and of integers", "0b1100 & 0b1010", ""},
	ShiftLeft: {"<<", "<<", shiftLevel, InfixLeft,
		"shifts an integer's bits left", "1 << 10", ""},
	ShiftRight: {">>", ">>", shiftLevel, InfixLeft,
		"shifts an integer's bits right, rounding down", "1000 >> 3", ""},
	Add: {"+", "+ ＋", sumLevel, InfixLeft,
		"adds; a percentage is taken of the left side", "200 + 10%", ""},
	Sub: {"-", "- − – －", sumLevel, InfixLeft,
		"subtracts; a percentage is taken of the left side", "100 - 10%", ""},
	Mul: {"*", "* × · ⋅ ＊ ✕ ∗ x", productLevel, InfixLeft,
		"multiplies", "1.5 * 4", ""},
	Div: {"/", "/ ÷ ／ ∕ per", productLevel, InfixLeft,
		"divides exactly", "1/3 * 3", ""},
	FloorDiv: {"//", "//", productLevel, InfixLeft,
		"divides and rounds down", "-7 // 2", ""},
	Modulo: {"%", "% ％", productLevel, InfixLeft,
		"before an operand: modulo, with the divisor's sign", "100 % 12", ""},
	ModWord: {"mod", "mod", productLevel, InfixLeft,
		"modulo, with the divisor's sign", "-1 mod 360", ""},
	Of: {"of", "of", productLevel, InfixLeft,
		"multiplies, for percentages", "35% of 200", ""},
	Off: {"off", "off", productLevel, InfixLeft,
		"takes a percentage off", "20% off 80", ""},
	Implied: {"imp", "", productLevel, InfixLeft,
		"the product implied after a number or )", "2(3 + 4)", ""},
	Mixed: {"mix", "", mixedLevel, InfixLeft,
		"the sum implied between the parts of a quantity", "5 ft 11 in to cm", ""},
	Measure: {"unit", "", measureLevel, InfixLeft,
		"joins a number to its unit in a divisor, or after a power", "100 km / 2 h", ""},
	Per: {"per", "", measureLevel, InfixLeft,
		"a / without spaces, within such a unit", "4.5 GB / 100 Mbit/s", ""},
	Neg: {"neg", "- − – －", signLevel, Prefix,
		"unary minus", "-2^2", ""},
	Pos: {"pos", "+ ＋", signLevel, Prefix,
		"unary plus", "+4", ""},
	BitNot: {"~", "~", signLevel, Prefix,
		"bitwise complement of an integer", "0xff & ~1", ""},
	Sqrt: {"√", "√", signLevel, Prefix,
		"square root", "√16", ""},
	Pow: {"^", "^ ** ↑", powerLevel, InfixRight,
		"raises to a power", "2^3^2", ""},
	Factorial: {"!", "!", postfixLevel, Postfix,
		"factorial of a whole number", "5!", ""},
	Percent: {"pct", "% ％", postfixLevel, Postfix,
		"not before an operand: percent", "50%", ""},
	Degrees: {"°", "°", postfixLevel, Postfix,
		"an angle in degrees, whatever the angle setting", "sin(30°)", ""},
	Square: {"²", "²", postfixLevel, Postfix,
		"squares", "12²", ""},
	Cube: {"³", "³", postfixLevel, Postfix,
		"cubes", "2³", ""},
	Superscript: {"sup", "⁴ ⁰ ¹ ⁵ ⁶ ⁷ ⁸ ⁹ ⁺ ⁻", postfixLevel, Postfix,
		"raises to the power that the raised digits spell", "2.5×10⁻⁴", ""},
	Index: {"idx", "", indexLevel, InfixLeft,
		"takes an element of a list, counting from 1", "v = [10, 20, 30]; v[2]", ""},

	For: {"for", "for", forLevel, InfixNone,
		"repeats a over a range, for a table, an aggregate or solve", "sum(k^2 for k = 1..10)", ""},
	StepBy: {"step", "step", stepLevel, InfixNone,
		"sets the distance between the values of a range", "sum(x for x = 0..1 step 0.1)", ""},
	Through: {"..", "..", throughLevel, InfixNone,
		"the ends of a range, both included", "product(k for k = 1..5)", ""},
}
