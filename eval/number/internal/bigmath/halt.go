// Package bigmath adds to math/big what numbers of millions of digits need:
// nearly linear time, two cores, and a way to stop.
//
// No function changes its arguments. Each one that takes a context polls it at
// least every few tens of milliseconds, and unwinds with Halt once it is done.
package bigmath

import "context"

// A halt carries an error up the stack. Checking for one after each of the
// thousands of products in a series would bury the mathematics, so package number
// unwinds instead, and stops every halt with Catch before it returns.
type halt struct{ err error }

// Halt abandons the computation, up to the nearest Catch.
func Halt(err error) { panic(halt{err}) }

// Catch, when deferred, turns a Halt into *err.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case halt:
		*err = r.err
	default:
		panic(r)
	}
}

// Poll halts if ctx is done.
func Poll(ctx context.Context) {
	if err := ctx.Err(); err != nil {
		Halt(err)
	}
}
