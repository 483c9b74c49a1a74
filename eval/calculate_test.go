package eval_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
)

func ExampleCalculate() {
	answer, err := eval.Calculate(context.Background(), "5 km to m")
	fmt.Println(answer, err)
	fmt.Println(answer.Quantity())
	// Output:
	// 5000 m <nil>
	// 5000 m true
}

func ExampleCalculate_warnings() {
	const text = "x = 1; 2024-01-05"
	answer, _ := eval.Calculate(context.Background(), text)
	for _, w := range answer.Warnings {
		fmt.Println(answer, "with a warning on", w.Topic, "at", w.In(text))
	}
	// Output: 2018 with a warning on date at 2024-01-05
}

func ExampleAnswer_Number() {
	answer, _ := eval.Calculate(context.Background(), "1/8")
	n, _ := answer.Number()
	fmt.Println(n.Float64())

	answer, _ = eval.Calculate(context.Background(), "@2026-12-18 + 2 weeks")
	_, err := answer.Number()
	fmt.Println(err)
	day, _ := answer.Date()
	fmt.Println(day.Weekday(), day.Year())
	// Output:
	// 0.125 true
	// the result is a date, which a number.Value cannot hold
	// Friday 2027
}

func ExampleAnswer_Rows() {
	answer, _ := eval.Calculate(context.Background(), "k^2 for k = 2..3")
	for at, value := range answer.Rows() {
		fmt.Println(at, value)
	}
	// Output:
	// 2 4
	// 3 9
}

func TestAnAnswerIsTheCallersToKeep(t *testing.T) {
	var env eval.Env
	first, err := env.Calculate(t.Context(), "x = 255; tip = 15%; x + tip; x to hex")
	if err != nil {
		t.Fatal(err)
	}
	definition, err := env.Calculate(t.Context(), "x = 2024-01-05; f(a) = a")
	if _, notNumber := definition.Number(); err != nil || definition.String() != "" || notNumber == nil {
		t.Errorf("a definition gives %+v, %v", definition, err)
	}
	n, err := first.Number()
	if first.String() != "0xff" || n != number.Int(255) || err != nil || first.Kind != "number" || !first.Exact {
		t.Errorf("got %+v, %v", first, err)
	}
	if len(first.Warnings) != 1 || first.Warnings[0].Topic != "share" || first.Warnings[0].Start != 24 {
		t.Errorf("got the warnings %+v", first.Warnings)
	}
}

func TestTheCauseOfAnErrorIsNotSoughtInItsMessage(t *testing.T) {
	_, err := eval.Calculate(t.Context(), "f(x) = f(x); f(1)")
	if err == nil || errors.Is(err, errors.New("limit")) {
		t.Errorf("got %v", err)
	}
}
