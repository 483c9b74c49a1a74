package eval_test

import (
	"context"
	"errors"
	"fmt"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func ExampleEvaluate() {
	value, err := eval.Evaluate(context.Background(), "rate = 5%; 1000 * (1 + rate)^3")
	fmt.Println(value, err)
	// Output: 1157.625 <nil>
}

func ExampleEvaluate_errors() {
	const text = "x = 2\n1 + sqr(x)"
	_, err := eval.Evaluate(context.Background(), text)
	var fault *lexer.Error
	if errors.As(err, &fault) {
		fmt.Printf("%s error at %q: %s; %s\n", fault.Kind, fault.In(text), fault.Message, fault.Hint)
	}

	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err = eval.Evaluate(ctx, "1000000!")
	fmt.Println(errors.Is(err, context.Canceled))
	// Output:
	// name error at "sqr": unknown function 'sqr'; did you mean sqrt?
	// true
}

func ExampleEnv_Evaluate() {
	var env eval.Env
	for _, text := range []string{"area(r) = pi * r^2", "area(2) / pi", "ans + 0.5"} {
		fmt.Println(env.Evaluate(context.Background(), text))
	}
	// Output:
	// 0 <nil>
	// 4 <nil>
	// 4.5 <nil>
}

func ExampleEnv_Set() {
	var env eval.Env
	if err := env.Set("quantity", number.Int(3)); err != nil {
		fmt.Println(err)
	}
	fmt.Println(env.Evaluate(context.Background(), "quantity * 19.99 + 20%"))
	// Output: 71.964 <nil>
}

func ExampleEnv_Run() {
	ctx, env := context.Background(), eval.New()
	env.Numbers.Precision = 5
	tree, err := oppparse.Parse("2/3")
	if err != nil {
		fmt.Println(err)
		return
	}
	result, fault := env.Run(ctx, tree)
	if fault != nil {
		fmt.Println(fault)
		return
	}
	shown, err := env.Show(ctx, nil, result)
	fmt.Println(string(shown.Text), shown.Exact, err)
	// Output: 0.66667 false <nil>
}
