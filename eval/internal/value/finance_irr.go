package value

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// Cash flows are worth nothing at a rate just when its growth factor, 1 + rate, is a root of the
// polynomial whose coefficients they are, from the highest power down. Package number finds all
// the roots above 0, as it does for solve.

func init() {
	declare(
		Function{Name: "irr", Parameters: "flows", Least: 1, Most: 1, TakesLists: true,
			Summary: "internal rate of return, or the list of them all", Example: "irr([-100, 110])", Call: ratesOfReturn},
		Function{Name: "growths", Parameters: "flow, ...", Least: 1, Most: -1, TakesLists: true, Internal: true,
			Call: savedGrowths},
	)
}

// maxFlows bounds the degree of the polynomial, to what package number solves exactly.
const maxFlows = 1000

func ratesOfReturn(c *Context, args []Value) (Value, error) {
	if !isFlat(args[0]) {
		return Value{}, fault.Math("irr takes a list of cash flows, not "+describeShape(args[0]), "for example irr([-100, 60, 60])")
	}
	rates, err := c.growthFactors(valuesOf(args))
	if err != nil {
		return Value{}, err
	}
	if len(rates) == 0 {
		return Value{}, fault.Math("there is no rate above -100% at which these cash flows are worth 0", "")
	}
	chain := &Chain{Context: c}
	for i, growth := range rates {
		rates[i] = chain.Do(number.Sub, growth, Int(1))
	}
	if len(rates) == 1 || chain.Err != nil {
		return rates[0], chain.Err
	}
	return List(rates)
}

func savedGrowths(c *Context, flows []Value) (Value, error) {
	growths, err := c.growthFactors(flows)
	if err != nil {
		return Value{}, err
	}
	return List(growths)
}

// growthFactors returns each 1 + rate at which the flows are worth nothing, in rising order.
func (c *Context) growthFactors(flows []Value) ([]Value, error) {
	coefficients, err := c.flowNumbers(flows)
	if err != nil {
		return nil, err
	}
	top, err := c.growthBound(coefficients)
	if err != nil {
		return nil, err
	}
	whole := cashFlowRoot{flows: coefficients}
	roots, err := link.NumberCalculus[*number.Context, number.Value, number.Function]().Roots(c.Ctx, c.Numbers,
		link.Problem[number.Value, number.Function]{
			At: whole.Open(c.Ctx), Variable: "1 + rate", To: top,
			Keep: func(k link.Kept[number.Value]) number.Function { return &cashFlowRoot{coefficients, k.Place - 1} },
		})
	if err != nil {
		return nil, err
	}
	if roots.Doubt != "" {
		c.Warn(lexer.Warning{Topic: "unproven root", Message: "unproven: there may be more rates: " + roots.Doubt})
	}
	var growths []Value
	for _, root := range roots.Values[1:] { // the first is the 0 that cashFlowRoot adds
		growths = append(growths, Plain(root))
	}
	return growths, nil
}

// flowNumbers returns the flows as plain numbers in one unit, without any zeros at either end.
func (c *Context) flowNumbers(flows []Value) ([]number.Value, error) {
	if len(flows) > maxFlows {
		return nil, fault.Limit("irr has more cash flows", maxFlows, "")
	}
	chain, total := &Chain{Context: c}, Value{}
	for _, flow := range flows {
		total = chain.addProduct(number.Add, total, chain.Do(number.Abs, flow), Int(1)) // which checks that they are of one kind
	}
	if chain.Err != nil {
		return nil, chain.Err
	}
	if total.Varies() {
		return nil, &lexer.Error{Kind: lexer.LimitError, Message: "irr cannot depend on the variable of a solve or a plot"}
	}
	axis, err := AxisOf(total, "irr")
	var numbers []number.Value
	var pays, receives bool
	for _, flow := range flows {
		var n number.Value
		if err == nil && !flow.IsZero() {
			n, err = axis.Position(c, flow)
		}
		switch {
		case chain.Holds(number.Less, Plain(n), Int(0)):
			pays = true
		case chain.Holds(number.Greater, Plain(n), Int(0)):
			receives = true
		case len(numbers) == 0:
			continue
		default:
			n = number.Value{}
		}
		numbers = append(numbers, n)
	}
	if err := cmp.Or(err, chain.Err); err != nil {
		return nil, err
	}
	if !pays || !receives {
		return nil, fault.Math("irr needs both a negative cash flow and a positive one", "what you pay out is negative")
	}
	for numbers[len(numbers)-1] == (number.Value{}) {
		numbers = numbers[:len(numbers)-1]
	}
	return numbers, nil
}

// growthBound returns how far to look for roots. Exact flows are solved on the whole line. Others
// are searched, as far as Cauchy's bound, beyond which the polynomial has no root.
func (c *Context) growthBound(flows []number.Value) (link.End[number.Value], error) {
	if !slices.ContainsFunc(flows, isReal) {
		return link.End[number.Value]{Infinity: 1}, nil
	}
	calc := calculation{context: c}
	bound := number.Int(2)
	for _, flow := range flows[1:] {
		// The margin keeps a ratio that is whole from needing a proof.
		ratio := calc.do(number.Add, calc.do(number.Abs, calc.do(number.Div, flow, flows[0])), calc.do(number.Pi))
		bound = calc.do(number.Max, bound, calc.do(number.Ceil, ratio))
	}
	return link.End[number.Value]{At: bound}, calc.err
}

// A cashFlowRoot is what a growth factor keeps as its recipe.
type cashFlowRoot struct {
	flows []number.Value
	place int // among the growth factors, from 1
}

// Open implements number.Function. The polynomial is multiplied by its variable, so that it always
// has the root 0, and a failure to solve it is never a mere lack of roots.
func (r *cashFlowRoot) Open(ctx context.Context) number.Evaluator {
	c := &Context{Numbers: new(number.Context), Ctx: ctx}
	return func(x number.Value) (sum number.Value, _ error) {
		calc := calculation{context: c}
		for _, flow := range r.flows {
			sum = calc.do(number.Mul, calc.do(number.Add, sum, flow), x)
		}
		return sum, calc.err
	}
}

// Same implements number.ComparableFunction.
func (r *cashFlowRoot) Same(g number.Function, sameValue func(x, y number.Value) bool) bool {
	other, is := g.(*cashFlowRoot)
	return is && r.place == other.place && slices.EqualFunc(r.flows, other.flows, sameValue)
}

// A CallRecipe is the recipe of a real that a built-in of this package has made of other reals.
type CallRecipe interface {
	// Inputs returns those reals. The caller does not change the slice.
	Inputs() []number.Value
	// Save returns an expression for the real that means the same in any session.
	Save(s Saver) string
}

// CallRecipeOf returns the CallRecipe that n keeps, or nil.
func CallRecipeOf(n number.Value) CallRecipe {
	f, _ := n.Function()
	r, _ := f.(CallRecipe)
	return r
}

func (r *cashFlowRoot) Inputs() []number.Value { return r.flows }

func (r *cashFlowRoot) Save(s Saver) string {
	flows := make([]string, len(r.flows))
	for i, flow := range r.flows {
		flows[i] = s.Real(flow)
	}
	return SaveCall(s, "element", SaveCall(s, "growths", flows...), strconv.Itoa(r.place))
}
