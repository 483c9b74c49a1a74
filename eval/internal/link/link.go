// Package link carries the services of package number that only the evaluator needs, so that
// they stay out of that package's public names.
//
// Package number imports this one, so its types cannot be named here. Throughout, C stands for
// *number.Context and V for number.Value.
package link

import (
	"context"
	"errors"
)

// ErrNotReal is the cause of the error of an operation whose value is not real, as that of sqrt(-4) is not.
var ErrNotReal = errors.New("the value is not real")

// Services are what package number offers to the evaluator. Each computes under the settings of
// c, and returns a *number.Error, the error of an evaluator, or that of ctx.
type Services[C, V any] interface {
	// ExactForm is number.Context.ExactForm, but writes no name for which taken reports true. It
	// uses another spelling that reads back, and reports false if there is none.
	ExactForm(ctx context.Context, c C, v V, taken func(name string) bool) (text string, ok bool, err error)
	// ZeroIfProved returns the exact 0 if v is readily proved to be zero, and otherwise v.
	ZeroIfProved(ctx context.Context, c C, v V) (V, error)
}

// provided holds the one instance of Services, whose full type cannot be written here.
var provided any

// Provide is called once, as package number is loaded.
func Provide[C, V any](s Services[C, V]) { provided = s }

// Number returns the services of package number.
func Number[C, V any]() Services[C, V] { return provided.(Services[C, V]) }
