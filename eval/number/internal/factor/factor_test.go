package factor

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/eval/number/internal/bigmath"
)

func factorize(ctx context.Context, n *big.Int) []Power {
	small, rest := Small(ctx, n)
	large, _ := Large(ctx, rest)
	return append(small, large...)
}

func parse(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

func TestKnownFactors(t *testing.T) {
	for n, want := range map[string]string{
		"1":                    "",
		"360":                  "2^3 3^2 5^1",
		"1062961":              "1031^2",
		"1065023":              "1031^1 1033^1",
		"3215031751":           "151^1 751^1 28351^1", // a strong pseudoprime to four bases
		"18446744073709551617": "274177^1 67280421310721^1",
		// The seventh Fermat number, and the cube of 2^61 - 1.
		"340282366920938463463374607431768211457":                  "59649589127497217^1 5704689200685129054721^1",
		"12259964326927110850916040267783483001021757281745764351": "2305843009213693951^3",
	} {
		var got []string
		for _, p := range factorize(t.Context(), parse(n)) {
			got = append(got, fmt.Sprintf("%v^%d", p.Prime, p.Exponent))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", n, got, want)
		}
	}
}

func TestFactorsArePrimeAndMultiplyBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		n := big.NewInt(1)
		for range 1 + r.IntN(4) {
			part := big.NewInt(1 + r.Int64N(1<<(2+r.IntN(36))))
			n.Mul(n, part.Exp(part, big.NewInt(1+r.Int64N(2)), nil))
		}
		product, last := big.NewInt(1), big.NewInt(1)
		for _, p := range factorize(t.Context(), n) {
			if !p.Prime.ProbablyPrime(4) || p.Prime.Cmp(last) <= 0 {
				t.Fatalf("%v: %v is composite, or out of order", n, p.Prime)
			}
			product.Mul(product, new(big.Int).Exp(p.Prime, big.NewInt(p.Exponent), nil))
			last = p.Prime
		}
		if product.Cmp(n) != 0 {
			t.Fatalf("the factors of %v multiply to %v", n, product)
		}
	}
}

// stopsAfter is a context that is done once it has been asked so many times.
type stopsAfter struct {
	context.Context
	polls  int
	cancel context.CancelFunc
}

func (s *stopsAfter) count() {
	s.polls--
	if s.polls == 0 {
		s.cancel()
	}
}

func (s *stopsAfter) Err() error {
	s.count()
	return s.Context.Err()
}

func (s *stopsAfter) Done() <-chan struct{} {
	s.count()
	return s.Context.Done()
}

func TestTheSearchCanBeStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	// The product of the primes 2^107 - 1 and 2^127 - 1 is beyond any quick search.
	n := new(big.Int).Mul(parse("162259276829213363391578010288127"),
		parse("170141183460469231731687303715884105727"))
	err := func() (err error) {
		defer bigmath.Catch(&err)
		Large(&stopsAfter{ctx, 20_000, cancel}, n)
		return nil
	}()
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkSeventhFermatNumber(b *testing.B) {
	n := parse("340282366920938463463374607431768211457")
	for b.Loop() {
		factorize(b.Context(), n)
	}
}
