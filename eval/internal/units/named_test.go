package units

import "testing"

func TestNamed(t *testing.T) {
	for definition, want := range map[string]string{
		"A V": "W", "V ohm^-1": "A", "kohm^-1 uF^-1": "Hz", "kohm uF": "s", "mg": "g", "ms^-1": "Hz",
		"kg m s^-2": "N", "kN cm^-2": "Pa", "W s": "J", "kilovolts milliamps^-1": "ohm", "mL": "L",
		"N m": "", "mm kN": "", "J kg^-1": "", "km h^-1": "", "kW h": "", "kcal s^-1": "", "W day": "",
		"m s^-1": "", "m^2": "", "m^3": "", "MJ L^-1": "", "ft": "", "mSv": "", "Bq": "", "rad s^-1": "",
		"degC": "", "min": "", "nmi": "", "MB": "", "": "",
	} {
		_, unit := index().read(definition)
		if named, found := Named(unit); named.String() != want || found != (want != "") {
			t.Errorf("%s: got %q, %v; want %q", definition, named, found, want)
		}
	}
}

func TestPrefixed(t *testing.T) {
	for _, c := range []struct {
		unit     string
		exponent int
		want     string
	}{
		{"A", -2, "mA"}, {"A", -3, "mA"}, {"A", -4, "uA"}, {"W", 2, "W"}, {"W", 3, "kW"}, {"g", -1, "mg"},
		{"g", 7, "kg"}, {"s", 4, "s"}, {"m", 8, "km"}, {"F", -30, "fF"}, {"ohm", 6, "Mohm"}, {"K", -2, "K"},
	} {
		if got := Prefixed(Of(Find(c.unit)), c.exponent).String(); got != c.want {
			t.Errorf("1e%d %s: got %s, want %s", c.exponent, c.unit, got, c.want)
		}
	}
}
