package number_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"opcalc/eval/number"
)

func ExampleValue_String() {
	c := number.Context{Settings: number.Defaults()}
	third, _ := c.Apply(context.Background(), number.Div, []number.Value{number.Int(1), number.Int(3)})
	fmt.Println(third)
	// Output: 0.3333333333333333333333333333333333
}

func ExampleFromDecimal() {
	price := number.FromDecimal(decimal.RequireFromString("19.90"))
	c := number.Context{Settings: number.Defaults()}
	total, _ := c.Apply(context.Background(), number.Mul, []number.Value{price, number.Int(3)})
	fmt.Println(total)
	// Output: 59.7
}

func ExampleValue_Decimal() {
	c := number.Context{Settings: number.Defaults()}
	for _, divisor := range []int64{8, 3} {
		quotient, _ := c.Apply(context.Background(), number.Div, []number.Value{number.Int(1), number.Int(divisor)})
		fmt.Println(quotient.Decimal())
	}
	// Output:
	// 0.125 true
	// 0 false
}

func TestDecimalsComeBackUnchanged(t *testing.T) {
	for _, text := range []string{
		"0", "0.000", "-1.500", "1200", "1e30", "-9223372036854775808", "9223372036854775808",
		"0." + strings.Repeat("123", 40) + "000",
	} {
		want := decimal.RequireFromString(text)
		got, ok := number.FromDecimal(want).Decimal()
		if !ok || !got.Equal(want) {
			t.Errorf("%s came back as %v, %v", text, got, ok)
		}
	}
	if got := number.FromDecimal(decimal.Decimal{}); got != (number.Value{}) {
		t.Errorf("the zero decimal became %v", got)
	}
}

func TestPaddedDecimalIsWhole(t *testing.T) {
	c := number.Context{Settings: number.Defaults()}
	five := number.FromDecimal(decimal.RequireFromString("5.000000000000000000000000"))
	got, err := c.Apply(t.Context(), number.Factorial, []number.Value{five})
	if err != nil || got.String() != "120" {
		t.Errorf("5! is %v, %v", got, err)
	}
}

func TestDecimalsBeyondTheMagnitudeLimit(t *testing.T) {
	c := number.Context{Settings: number.Defaults()}
	for _, exponent := range []int32{math.MinInt32, math.MinInt32 + 1, math.MaxInt32} {
		v := number.FromDecimal(decimal.New(7, exponent))
		if text := v.String(); !strings.Contains(text, "magnitude limit") {
			t.Errorf("7e%d prints as %.40s", exponent, text)
		}
		for _, op := range []number.Op{number.Add, number.Mul} {
			_, err := c.Apply(t.Context(), op, []number.Value{v, v})
			var failure *number.Error
			if !errors.As(err, &failure) || !failure.Limit {
				t.Errorf("operation %v on 7e%d: %v", op, exponent, err)
			}
		}
	}
}

func TestScaled(t *testing.T) {
	for _, coefficient := range []int64{7, -1250, 1e18, math.MaxInt64, math.MinInt64} {
		for _, exponent := range []int32{0, 2, -1, -2, -30, math.MinInt32} {
			got, ok := number.Scaled(coefficient, exponent).Decimal()
			// Decimals with far-apart exponents are too slow to compare, so this undoes the scaling.
			zeros := got.Exponent() - exponent
			unscaled := decimal.NewFromBigInt(got.Coefficient(), zeros)
			if !ok || !unscaled.Equal(decimal.New(coefficient, 0)) {
				t.Errorf("%de%d became %se%d", coefficient, exponent, got.Coefficient(), got.Exponent())
			}
		}
	}
	if number.Scaled(500, -2) != number.Int(5) || number.Scaled(0, -2) != number.Int(0) {
		t.Error("5.00 and 0.00 are not the whole numbers 5 and 0")
	}
}
