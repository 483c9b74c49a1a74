package units

import "slices"

// Reciprocals reports whether a and b are two ways up of one measure that people give either
// way: a speed and a pace, or the two measures of fuel use. Any other reciprocal, such as
// seconds for hertz, is more likely a mistake.
func Reciprocals(a, b Unit) bool {
	isInverse := a.Join(b).Dimension() == Unit{}.Dimension()
	return isInverse && (a.Measures() == "speed" || b.Measures() == "speed" || isFuelUse(a) && isFuelUse(b))
}

// isFuelUse reports whether u sets a distance against a volume or an energy. Its dimension
// cannot tell, since L/km has that of an area and kWh/km that of a force.
func isFuelUse(u Unit) bool {
	if len(u) == 1 {
		u = u.takenApart() // usmpg
	}
	for i, distance := range u {
		if Of(distance.Atom).Measures() != "length" || distance.Power != 1 && distance.Power != -1 {
			continue
		}
		fuel, _ := slices.Concat(u[:i], u[i+1:]).Pow(-distance.Power, 1)
		if fuel.Measures() == "volume" || fuel.Measures() == "energy" {
			return true
		}
	}
	return false
}
