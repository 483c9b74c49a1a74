package eval_test

import (
	"cmp"
	"slices"
	"strings"
	"testing"
	"time"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// The conversions in this file agree with GNU units, and the dates with Python's datetime.

func TestANumberAndItsUnit(t *testing.T) {
	expectScripts(t, [][2]string{
		{"100 km / 2 h", "50 km/h"},
		{"4.5 GB / 100 Mbit/s to min", "6 min"},
		{"10 J / 2 N*m", "5"},
		{"d = 4 m; 2 kg * d / 2 s; (4 m * 3) / 2 s; 6 N*m / 2 s", "4 kg*m/s | 6 m/s | 3 N*m/s"},
		{"8 J / 2 J/(kg*K)", "4 kg*K"},
		{"3*10^8 m/s to km/s; 3×10⁸ m / s", "300000 km/s | 300000000 m/s"},
		{"1 km / 10^-3 m", "1000000"},
		{"1/(2 kg); (1/2) kg; 1/(10^3 m)", "0.5 kg^-1 | 0.5 kg | 0.001 m^-1"},
		{"7 m mod 2 m; 7 m // 200 cm", "1 m | 3"},
		{"5 m²; 2 m^-2; 5 µm; 1 kΩ", "5 m^2 | 2 m^-2 | 5 um | 1 kohm"},
		{"2 million km; 1 km / 2 million km; $5k + 10%; 2G / 4M", "2000000 km | 0.0000005 | 5500 | 500"},
		{"-5 ft 11 in to in; 2 * 5 ft 11 in to in", "-71 in | 142 in"},
		{"10 km / 1 h 15 min; 1 h 30 min 15 s to time", "8 km/h | 1:30:15"},
		{"5 in in cm; 5 in - 2 in; 1 ft to in to cm; (127 cm) in in", "12.7 cm | 3 in | 30.48 cm | 50 in"},
		{"5k km; 1.5M ft to km; 1 km / 2k m", "5000 km | 457.2 km | 0.5"},
		{"x = 14000; x / 7k; 9000 / 2k; x / 2 thousand", "2 | 4.5 | 7"},

		{"1/2k", "error: it could be (1/2) k or 1/(2 k)"},
		{"1 / 2 million", "error: ambiguous"},
		{"x = 1; x / 2k m", "error: ambiguous"},
		{"10 mod 3 km", "error: it could be (10 mod 3) km or 10 mod (3 km)"},
		{"1/2 kg", "error: it could be (1/2) kg or 1/(2 kg)"},
		{"x = 4; x/2 m/s", "error: it could be (x/2) m/s or x/(2 m/s)"},
		{"60 km/h * 1/2 h", "error: it could be (1/2) h or 1/(2 h)"},
		{"x = 1; 60 km/h * -x/2 h", "error: ambiguous"},
		{"f(x) = 2 kg * x/2 h; f(4 m); f(4)", "error: ambiguous"},
		{"1/2 million", "error: ambiguous"},
		{"10^3 k", "error: ambiguous"},
		{"2k^2", "error: ambiguous power"},
		{"1/√4 m", "error: ambiguous product"},
		{"4.5 GB / 100 Mbit / s", "error: ambiguous '/'"},
		{"5 cm 3 ft", "error: from the larger unit to the smaller"},
		{"2 m 30 s", "error: cannot add m (length) and s (time)"},
		{"2 million 500 thousand", "error: each part"},
		{"2^2 ft 3 in", "error: each part"},
		{"2 m^0.5", "error: whole number"},
		{"1 m^100 * 1 m", "error: the limit of 100"},
		{"1 m^101", "error: the limit of 100"},
		{"1 gal", "error: usgal or ukgal"},
		{"1 L to pints", "error: uspint or ukpint"},
		{"1 Gib", "error: Gibit or GiB"},
	})
}

func TestAUnitThatIsMiswrittenGetsAHint(t *testing.T) {
	expectScripts(t, [][2]string{
		{"5 KPA", "error: did you mean kPa?"},
		{"km", "error: needs a number before it"},
		{"5 m s", "error: write m*s"},
		{"pi rad", "error: write (pi) rad"},
		{"2pi rad", "error: write (2pi) rad"},
		{"255 as hex", "error: write 'to'"},
		{"5 km as mi", "error: write 'to'"},
		{"13am", "error: a time of day as in 9am"},
		{"30° + 15 deg", "error: 30° is a plain number"},
		{"@2026-01-01 + 1 month 3 days", "error: add each part to the date in turn"},
	})
}

func TestTheUsersNamesComeBeforeUnits(t *testing.T) {
	expectScripts(t, [][2]string{
		{"m = 3; 5 m; 2 m^2; -2 m", "15 | 18 | -6"},
		{"s = 2; 5 m/s", "warning: 's' was read as your variable, and not as the unit | 2.5 m"},
		{"t = 2; 100 km / 2 h/t", "warning: 't' was read as your variable, and not as the unit | 25 km/h"},
		{"f(a) = 2m; f(1); m = 3; f(1)", "2 m | 6"},
		{"f(m) = 2m; f(4)", "8"},
		{"today = 3; today + 1", "4"},
		{"2E == 2e; 2Pi == tau", "1 | 1"},
		{"m = 3; 5 m/s", "error: unknown name 's'"},
		{"2 m * h", "error: unknown name 'h'"},
		{"d = 4 km; d / h", "error: unknown name 'h'"},
		{"2 m / k", "error: unknown name 'k'"},
		{"m = 2; a = 1; a/2 m", "error: it could be (a/2)*m or a/(2*m)"},
		{"m = 2; 2^3 m", "error: it could be (2^3)*m or 2^(3*m)"},
		{"f(m) = 1/2 m", "error: ambiguous product"},
		{"f(a) = a/2 m; m = 2; f(4)", "error: 'm' is your own name"},
		{"f(a) = a/2 h/t; t = 2; f(4 km)", "error: 't' is your own name"},
		{"f() = 5 ft 11 in; ft = 2; f()", "error: 'ft' is your own name"},
		{"m = 3; 5 km to m", "error: for the unit, write meter"},
	})
}

func TestOperationsOnQuantities(t *testing.T) {
	expectScripts(t, [][2]string{
		{"2 m * 50 cm; 60 km/h * 30 min; 1 Hz * 1 min", "1 m^2 | 30 km | 60"},
		{"60 mph * 2 h; 6 kWh / 2 h; 2 kW * 3 h", "120 mi | 3 kW | 6 kW*h"},
		{"sqrt(1 ha); cbrt(1 L); (4 m^2)^0.5; root(16 s^4, 4); (2 m)^0", "100 m | 0.1 m | 2 m | 2 s | 1"},
		{"round(5.678 km, 1); floor(-1.5 h); abs(-2 m); sign(-2 m)", "5.7 km | -2 h | 2 m | -1"},
		{"max(1 km, 2000 m); sum(1 m, 50 cm); avg(1 h, 30 min)", "2 km | 1.5 m | 0.75 h"},
		{"hypot(3 m, 400 cm); variance(1 m, 2 m); product(2 m, 3 m, 2)", "5 m | 0.5 m^2 | 12 m^2"},
		{"12 in == 1 ft; 5 m > 0; 0 < -1 m; if(5 m, 1, 2); not 0 m", "1 | 1 | 0 | 1 | 1"},
		{"x = 2 kg; x += 500 g; x; x - 10%; 20% off x", "2.5 kg | 2.25 kg | 2 kg"},
		{"sin(30 deg); cos(0.5 rev); sin(1 rad) == sin(1); pi to °", "0.5 | -1 | 1 | 180 deg"},
		{"1 N to kg*m/s^2; 1 Hz to 1/min; 1 acre to m²", "1 kg*m/s^2 | 60 min^-1 | 4046.8564224 m^2"},
		{"0.05 to mg/kg", "50000 mg/kg"},
		{"1 kB to bits; 0.375 in to fraction; 5 km to mi to 2 places", "8000 bits | (3/8) in | 3.11 mi"},
		{"5 km to 2 places to mi; 1 km to sci to m; 0.5 to percent to g/kg", "3.11 mi | 1e3 m | 500 g/kg"},
		{"1 pc to au to 12 digits", "206264.806247 au"},

		{"5 kg - 2", "error: cannot subtract a plain number from kg (mass)"},
		{"5 m > 1", "error: both m (length) and a plain number"},
		{"max(1 m, 1 s)", "error: both m (length) and s (time)"},
		{"ln(2 m)", "error: ln takes a plain number, not m (length)"},
		{"sin(1 m)", "error: takes an angle"},
		{"sqrt(2 m)", "error: not whole"},
		{"2^(3 m)", "error: an exponent must be a plain number"},
		{"(2 m)^1000", "error: the limit of 100"},
		{"round(2 m, 1 m)", "error: the places"},
		{"5 km to kg", "error: cannot convert km (length) to kg (mass)"},
		{"60 rpm to Hz", "error: an angle has a unit of its own"},
		{"5 km to miels", "error: did you mean miles?"},
		{"5000 m to k", "error: scales a number"},
		{"1 m to m" + strings.Repeat("*m/m", 500), "error: the limit of 1,000"},
		{"solve((x) m^2 == (2 m)^x for x = 0..3)", "error: cannot depend on the variable"},
	})
}

func TestTemperatures(t *testing.T) {
	expectScripts(t, [][2]string{
		{"-40 °C to °F; 100℃ to K; (32° F) to °C", "-40 degF | 373.15 K | 0 degC"},
		{"30 °C - 20 °C; ans to deltaF; 70 degF - 20 degC", "10 K | 18 deltaF | 2 deltaF"},
		{"20 degC + 5 K; 20 degC - 9 deltaF", "25 degC | 15 degC"},
		{"5 K + 20 degC; 5 deltaC + 20 degC", "298.15 K | 25 degC"},
		{"300 K - 20 degC; 0 degC == 32 degF", "6.85 K | 1"},
		{"avg(20 degC, 86 degF); stdev(20 degC, 30 degC, 40 degC)", "25 degC | 10 K"},
		{"4 J/(g*°C) * 100 g * (30 °C - 20 °C); 9 degF/min * 2 min to K", "4000 J | 10 K"},
		{"10 min * 2 degC/min; 3 * 2 degF*s", "20 K | 6 deltaF*s"},
		{"20 °C + 68 °F", "error: cannot add degC (temperature) and degF (temperature)"},
		{"sum(20 °C, 20 °C)", "error: does not start at zero"},
		{"20 °C * 2", "error: does not start at zero"},
		{"2 * 20 °C", "error: does not start at zero"},
		{"sqrt(4 °C)", "error: does not start at zero"},
		{"(30 °C - 20 °C) to °F", "error: difference of temperatures"},
		{"10 deltaC > 5 °C", "error: difference of temperatures"},
		{"0 °C == 0", "error: a plain number"},
		{"20 C to F", "error: C is the coulomb"},
	})
}

func TestTimes(t *testing.T) {
	expectScripts(t, [][2]string{
		{"1:30 * 3; 8:45 - 17:10; 1:30:05.5 + 0:00:54.5; 25:00 mod 24 h", "4:30 | -8:25 | 1:31 | 1:00"},
		{"1:30 / 0:45; 10 km / 0:50; 1:30 + 45 min; 45 min + 1:30", "2 | 12 km/h | 2:15 | 135 min"},
		{"1:00 / 7", "0:08:34.2857142857142857142857142857143"},
		{"(60 - 1e-40) s to time", "0:01:00"},
		{"1:30 * 60 km/h; t = 0:30; t * 2 kW to kWh", "90 km | 1 kWh"},
		{"5000 s to time; ans; x = 90 min to time; x", "1:23:20 | 5000 s | 90 min"},
		{"100 km / 60 mph to time to 0 places; 1:00/7 to time to 1 place", "1:02:08 | 0:08:34.3"},
		{"1:30 to sci; 1:45 to dec; 1:20 to 2 places; 90 s to time to min", "1.5e0 h | 1.75 h | 1.33 h | 1.5 min"},
		{"2 * 1:30 min", "error: takes no unit"},
		{"(1:30 + 0:15) min", "error: takes no unit"},
		{"1:30 + 5", "error: cannot add a time and a plain number"},
		{"5:00 km", "error: takes no unit"},
		{"100 to time", "error: give it a unit"},
		{"1e2000 s to time", "error: the limit of 1,000"},
		{"1:5", "error: not a time"},
		{"1:60", "error: not a time"},
		{"1:30.5", "error: not a time"},
		{"1.5:30", "error: not a time"},
		{"1:30:05:01", "error: not a time"},
	})
	env := eval.New()
	env.Numbers.Precision = 2
	if got := script(t, env, "5025.5 s to time"); got != "1:23:46" {
		t.Errorf("a low precision gave %s", got)
	}
	env.Numbers.Places, env.Numbers.Group = 2, true
	if got := script(t, env, "5000:30; 1:00/7"); got != "5000:30 | 0:08:34.29" {
		t.Errorf("two places gave %s", got)
	}
}

func TestDates(t *testing.T) {
	expectScripts(t, [][2]string{
		{"@2026-12-18 + 2 weeks; 3 days + @2026-12-18; @2026-12-18-48 h", "2027-01-01 | 2026-12-21 | 2026-12-16"},
		{"@2026-12-18 + 1 year 2 months; @2024-03-01 - @2024-02-01", "2028-02-18 | 29 days"},
		{"@2026-12-18 > @2026-1-1; max(@2026-12-18, @2027-01-01); today - today", "1 | 2027-01-01 | 0 days"},
		{"@2024-02-29 - 1 year",
			"warning: the month has no day like that of 2024-02-29, so its last was taken: 2023-02-28 | 2023-02-28"},
		{"@2026-12-18 + 1", "error: a date moves by days"},
		{"@2026-12-18 + 36 h", "error: whole number of days"},
		{"@2026-12-18 + 1.5 months", "error: whole number of months"},
		{"@2026-12-18 + 1e30 days", "error: outside the years"},
		{"@9999-12-31 + 1 day", "error: outside the years"},
		{"@2026-12-18 + @2026-12-18", "error: cannot add a date and a date"},
		{"1 day - @2026-12-18", "error: cannot subtract a date"},
		{"@2026-12-18 * 2", "error: cannot multiply a date"},
		{"@2026-12-18 > 5", "error: both a date and a plain number"},
		{"min(@2026-12-18, 5)", "error: both a date and a plain number"},
		{"sqrt(@2026-12-18)", "error: not a date"},
		{"@2026-12-18 to days", "error: cannot convert a date"},
		{"@2026-12-18 to hex", "error: a date has no form"},
		{"@2026-02-29", "error: February 2026 has 28 days"},
		{"@18-12-2026", "error: not a date"},
		{"@2026/12/18", "error: not a date"},
		{"solve(x - @2026-01-01 == 36 h for x = @2026-01-01..@2026-01-09)", "error: between two dates"},
	})
	before := time.Now().Format(time.DateOnly)
	got := script(t, eval.New(), "today")
	if got != before && got != time.Now().Format(time.DateOnly) {
		t.Errorf("today is %s", got)
	}
}

func TestShownHasTheUnitApartAndTheWeekday(t *testing.T) {
	env := eval.New()
	for text, want := range map[string][3]string{
		"(1/3) km to fraction": {"1/3", "km", ""},
		"1:30":                 {"1:30", "", ""},
		"@2027-03-18":          {"2027-03-18", "", "Thursday"},
	} {
		result, _ := env.Run(t.Context(), parse(t, text))
		shown, err := env.Show(t.Context(), nil, result)
		if got := [3]string{string(shown.Value()), shown.Unit, shown.Remark}; got != want || err != nil {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
}

func TestEvaluateNeverDropsAUnit(t *testing.T) {
	expectEach(t, [][2]string{
		{"d = 100 km / 2 h; d / (1 m/s) * 3.6", "50"},
		{"5 km", "error: the result is km (length)"},
		{"today", "error: the result is a date"},
	})
}

func TestQuantitiesAreSavedForAnySession(t *testing.T) {
	env := eval.New()
	script(t, env, "a = 5 miles; b = -sqrt(2) m/s^2; c = 1:30; dd = @2026-12-18; f = 20 degC; i = 86 degF - f; "+
		"j = 2 ohm/(3 kg*K); n = 10 km / 0:50; o = 1/(3 µs); r = 3 ft; "+
		"u = sum(r/(sqrt(k) * 2 km) * 1M + (today - dd)/(1 day) for k = 1..200)")
	const all = "a; b; c; dd; f; i; j; n; o; u"
	want := script(t, env, all)
	statements, _, err := env.WriteVariables(t.Context())
	if err != nil || strings.HasPrefix(want, "error") {
		t.Fatal(want, err)
	}
	loaded := eval.New()
	script(t, loaded, "miles = m = s = kg = K = km = h = M = day = today = 7")
	if got := script(t, loaded, strings.Join(append(statements, all), "; ")); got != want {
		t.Errorf("got %s, want %s", got, want)
	}

	script(t, env, "__miles = 1")
	if _, _, err := env.WriteVariables(t.Context()); err == nil || !strings.Contains(err.Error(), "__miles") {
		t.Errorf("with a unit's second name taken: %v", err)
	}
}

// A function is saved in its portable form if its own text depends on the session.
func TestThePortableFormKeepsUnits(t *testing.T) {
	for body, want := range map[string]string{
		"2 kg*m/s^2 * x to N":                 "6 N",
		"x * 4 J/(kg*K) * 1 kg*K":             "12 J",
		"(x * 2) km / 2 h/s to km*s/h":        "3 km*s/h",
		"x / 2k + 5k m / 1 km":                "5.0015",
		`x * 5'11" + 3/4" to ft+in`:           "17 ft 9.75 in",
		"x * 2/s * 1h30m + 6/dozen":           "32400.5",
		"x * 5/sq ft * 2 cu ft per ft":        "30",
		"x * 1 kg m/s^2 * 2 m to kg m^2 s^-2": "6 kg*m^2/s^2",
		"(x) km/L to L/100km to 1 place":      "33.3 L/100km",
		`x * 10°15' - 0°45' to dms`:           `30°0'0"`,
		"x per hour * 20 min to %":            "100%",
		"(x) deg F to deg F":                  "3 degF",
		"-5 ft 11 in to in":                   "-71 in",
		"(x + 1/3) to 2 places":               "3.33",
		"@2026-12-18 + (x) days + 24:00":      "2026-12-22",
	} {
		env := eval.New()
		text := "f(x) = " + body
		tokens, _, _ := (&lexer.Lexer{Names: env}).Statement(text)
		tree, fault := new(oppparse.Parser).Parse(text, tokens)
		if fault != nil {
			t.Fatalf("%s: %v", body, fault)
		}
		portable := oppparse.Printer{Portable: true}.Print(tree)
		if got := script(t, env, portable+"; f(3)"); got != want {
			t.Errorf("%s gives %s, want %s", portable, got, want)
		}
	}
}

func TestATotalTakesTheUnitOfItsFirstTerm(t *testing.T) {
	for terms, want := range map[string]string{"5km 300m": "5.3 km", "1:30 0:45": "2:15", "0 5km": "cannot add"} {
		env := eval.New()
		var total eval.Result
		var err error
		for _, term := range strings.Fields(terms) {
			result, _ := env.Run(t.Context(), parse(t, term))
			err = env.Accumulate(t.Context(), &total, result)
		}
		shown, _ := env.Show(t.Context(), nil, &total)
		if err == nil && string(shown.Text) != want || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %s, %v", terms, shown.Text, err)
		}
	}
}

func TestStepsTakeLettersForUnitsOnlyIfThatGivesAValue(t *testing.T) {
	env := eval.New()
	for text, want := range map[string]string{
		"2m + 3m": "2 m 2 m 3 m 3 m 5 m", "2m + 1": "2 ? ? 1 ?", "5k to km": "5 k 5000", "y to km": "? ?",
	} {
		var got []string
		env.Steps(t.Context(), parse(t, text), func(s eval.Step) {
			shown, _ := env.Show(t.Context(), nil, s.Result())
			got = append(got, cmp.Or(string(shown.Text), "?"))
		})
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
}

func TestUnitListings(t *testing.T) {
	i := slices.IndexFunc(eval.Units("mile"), func(u eval.Unit) bool { return slices.Contains(u.Names, "parsec") })
	if i < 0 || eval.Units("mile")[i].Definition != "(648000/pi) au" {
		t.Errorf("got %+v", eval.Units("mile"))
	}
	targets := eval.TargetWords()
	if !slices.Contains(targets, "hex") || !slices.Contains(targets, "kWh") || slices.Contains(targets, "million") {
		t.Error("the targets should be the forms and the units, without the scales")
	}
}
