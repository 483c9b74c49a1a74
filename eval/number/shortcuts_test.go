package number

import (
	"context"
	"fmt"
	"math"
	"testing"

	"opcalc/eval/internal/shortcut"
)

// shortcutOperands lie on both sides of the limits of the shortcuts.
func shortcutOperands() []Value {
	return []Value{
		zero, one, Int(-1), two, Int(-3), half, Scaled(-225, -2), {num: 2, den: 3}, Int(49), Int(4097),
		Int(3037000500), Int(math.MaxInt64), Scaled(7, -19),
	}
}

func outcome(op Op, args ...Value) string {
	c := Context{Settings: Settings{MaxDigits: 100}}
	z, err := c.Apply(context.Background(), op, args)
	if err != nil {
		return err.Error()
	}
	text, exact, err := c.Append(context.Background(), nil, z)
	return fmt.Sprint(string(text), exact, err)
}

// operandLists returns every list of one or two operands that op takes.
func operandLists(op Op) (lists [][]Value) {
	least, most := op.Arity()
	for _, x := range shortcutOperands() {
		if least == 1 {
			lists = append(lists, []Value{x})
		}
		for _, y := range shortcutOperands() {
			if least <= 2 && (most >= 2 || most == unlimited) {
				lists = append(lists, []Value{x, y})
			}
		}
	}
	return lists
}

func TestEveryOperationIsTheSameWithoutShortcuts(t *testing.T) {
	for _, op := range Ops() {
		for _, args := range operandLists(op) {
			var want string
			shortcut.Without(func() { want = outcome(op, args...) }, shortcut.All()...)
			if got := outcome(op, args...); got != want {
				t.Errorf("%v of %v is %s, but %s without shortcuts", op.Describe(), args, got, want)
			}
		}
	}
}

func TestEveryWordRuleAgreesWithItsExactRuleOrDeclines(t *testing.T) {
	for _, op := range Ops() {
		for _, args := range operandLists(op) {
			var term Formula
			known := true
			for _, x := range args {
				known = known && term.Constant(x)
			}
			if !known || !term.Apply(op) {
				continue
			}
			z, ok := term.at(0)
			if !ok {
				continue
			}
			if got, want := outcome(Div, Int(z.num), Int(z.den)), outcome(op, args...); got != want {
				t.Errorf("%v of %v is %s in words, want %s", op.Describe(), args, got, want)
			}
		}
	}
}
