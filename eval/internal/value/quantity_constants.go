package value

import (
	"strings"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
)

// These physical constants are exact by definition. A measured one would break the promise that
// every digit is right. Their names are long, so that a forgotten c or h stays an error.
func init() {
	declare([]Function{
		{Name: "speed_of_light", Summary: "the speed of light in a vacuum",
			Example: "speed_of_light * 2 s to km", Call: constant("299792458", "m", "/s")},
		{Name: "planck", Summary: "Planck's constant, h",
			Example: "planck * 5e14 Hz to J", Call: constant(planckNumeral, "J", "s")},
		{Name: "reduced_planck", Summary: "Planck's constant over 2*pi",
			Example: "planck / reduced_planck / pi", Call: reducedPlanck},
		{Name: "boltzmann", Summary: "Boltzmann's constant, k",
			Example: "boltzmann * 300 K", Call: constant("1.380649e-23", "J", "/K")},
		{Name: "avogadro", Summary: "Avogadro's constant",
			Example: "2 mol * avogadro", Call: constant("6.02214076e23", "/mol")},
		{Name: "elementary_charge", Summary: "the charge of a proton",
			Example: "elementary_charge * 1 V to eV", Call: constant("1.602176634e-19", "C")},
		{Name: "gas_constant", Summary: "the molar gas constant, R",
			Example: "gas_constant * 300 K", Call: constant("8.31446261815324", "J", "/mol", "/K")},
		{Name: "gravity", Summary: "standard gravity, g",
			Example: "70 kg * gravity to N", Call: constant("9.80665", "m", "/s", "/s")},
	}...)
}

const planckNumeral = "6.62607015e-34"

// constant returns the Call of a constant that is a numeral times some units. A unit that
// starts with "/" divides.
func constant(numeral string, words ...string) func(*Context, []Value) (Value, error) {
	return func(c *Context, _ []Value) (Value, error) {
		var unit units.Unit
		for _, word := range words {
			word, divides := strings.CutPrefix(word, "/")
			factor := named(word)
			if divides {
				factor, _ = factor.Pow(-1, 1)
			}
			unit = unit.Join(factor)
		}
		calc := calculation{context: c}
		return calc.result(calc.parse(numeral), unit)
	}
}

func reducedPlanck(c *Context, _ []Value) (Value, error) {
	calc := calculation{context: c}
	turn := calc.do(number.Mul, number.Int(2), calc.do(number.Pi))
	return calc.result(calc.do(number.Div, calc.parse(planckNumeral), turn), named("J").Join(named("s")))
}
