package repl_test

import (
	"context"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/oppparse/grammar/lr"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/oppparse/grammar/topdown"
	"opcalc/repl"
)

// These are the exported types that have both methods and unexported or pointer fields.
var libraryTypes = []reflect.Type{
	reflect.TypeFor[lexer.Lexer](), reflect.TypeFor[lexer.Vocabulary](), reflect.TypeFor[lexer.Token](),
	reflect.TypeFor[oppparse.Parser](), reflect.TypeFor[oppparse.Language](), reflect.TypeFor[oppparse.Tree](),
	reflect.TypeFor[oppparse.Step](),
	reflect.TypeFor[number.Value](), reflect.TypeFor[number.Context](), reflect.TypeFor[number.RunningTotal](),
	reflect.TypeFor[eval.Env](), reflect.TypeFor[eval.Result](), reflect.TypeFor[eval.Step](),
	reflect.TypeFor[eval.Formula](), reflect.TypeFor[eval.Column](),
	reflect.TypeFor[eval.Accumulator](), reflect.TypeFor[eval.Builtin](),
	reflect.TypeFor[grammar.Grammar](), reflect.TypeFor[lr.Table](), reflect.TypeFor[opprec.Table](),
	reflect.TypeFor[topdown.Table](), reflect.TypeFor[analysis.Forest](),
	reflect.TypeFor[repl.Session](),
}

// Each method is called on a zero value, with zero values for its arguments. It may return
// an error, but it may not panic.
func TestZeroValuesWork(t *testing.T) {
	for _, receiver := range libraryTypes {
		for method := range reflect.PointerTo(receiver).Methods() {
			arguments, ok := zeroArguments(t, method.Type)
			if ok {
				t.Run(receiver.String()+"."+method.Name, func(t *testing.T) { call(t, method, arguments) })
			}
		}
	}
}

func call(t *testing.T, method reflect.Method, arguments []reflect.Value) {
	defer func() {
		if failure := recover(); failure != nil {
			t.Error(failure)
		}
	}()
	if method.Type.IsVariadic() {
		arguments = arguments[:len(arguments)-1]
	}
	for _, result := range method.Func.Call(arguments) {
		isError := result.Type() == reflect.TypeFor[error]() && !result.IsNil()
		if isError && result.Elem().Kind() == reflect.Pointer && result.Elem().IsNil() {
			t.Error("the error is a typed nil")
		}
	}
}

// zeroArguments reports false for a method that needs a terminal, or that takes a part of
// its receiver, such as a node or a symbol: a zero value has no parts.
func zeroArguments(t *testing.T, method reflect.Type) (arguments []reflect.Value, ok bool) {
	unfit := []reflect.Type{
		reflect.TypeFor[*os.File](), reflect.TypeFor[int](), reflect.TypeFor[grammar.Symbol](),
		reflect.TypeFor[opprec.Conflict](), reflect.TypeFor[topdown.Conflict](),
	}
	for parameter := range method.Ins() {
		argument := reflect.Zero(parameter)
		switch {
		case slices.Contains(unfit, parameter):
			return nil, false
		case parameter == reflect.TypeFor[context.Context]():
			argument = reflect.ValueOf(t.Context())
		case parameter == reflect.TypeFor[io.Reader]():
			argument = reflect.ValueOf(strings.NewReader("1 + 1\n1/0\n"))
		case parameter.Kind() == reflect.Pointer:
			argument = reflect.New(parameter.Elem())
		case parameter == reflect.TypeFor[func() error]():
			argument = reflect.ValueOf(func() error { return nil })
		case parameter.Kind() == reflect.Func && parameter.NumOut() == 0:
			argument = reflect.MakeFunc(parameter, func([]reflect.Value) []reflect.Value { return nil })
		}
		arguments = append(arguments, argument)
	}
	return arguments, true
}

func TestTheParsingMethodsRefuseAZeroGrammar(t *testing.T) {
	ctx, g := t.Context(), &grammar.Grammar{}
	_, fromLR := lr.NewTable(ctx, g, lr.SLR)
	_, fromPrecedence := opprec.NewTable(ctx, g)
	_, fromLL := topdown.NewTable(ctx, g)
	_, fromDescent := topdown.Descend(ctx, g, nil)
	for _, err := range []error{fromLR, fromPrecedence, fromLL, fromDescent} {
		if err == nil || err.Error() != "the grammar has no rules" {
			t.Errorf("got %v", err)
		}
	}
}
