package number

import (
	"math"
	"testing"
)

func TestShortDecimalsAreWrittenAsAnyOtherIs(t *testing.T) {
	for _, change := range []func(*Settings){
		func(*Settings) {},
		func(s *Settings) { s.DecimalComma = true },
		func(s *Settings) { s.MaxDigits = 3 },
		func(s *Settings) { s.Precision = 18 },
		func(s *Settings) { s.Precision = 19 },
		func(s *Settings) { s.Places = 2 },
		func(s *Settings) { s.Group = true },
		func(s *Settings) { s.Format = Scientific },
	} {
		c := Context{Settings: Defaults()}
		change(&c.Settings)
		for _, num := range []int64{0, 1, -7, 1200, -100_000_001, 123_456_789_012, math.MaxInt64, -math.MaxInt64} {
			for exp := int32(-20); exp <= 2; exp++ {
				v := Scaled(num, exp)
				got, gotExact, _ := c.Append(t.Context(), []byte("10"), v)
				want, wantExact, _ := c.appendAny(t.Context(), []byte("10"), v)
				if string(got) != string(want) || gotExact != wantExact {
					t.Errorf("%de%d under %+v: got %s, want %s", num, exp, c.Settings, got, want)
				}
			}
		}
	}
}
