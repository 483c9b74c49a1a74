package main

import (
	"fmt"
	"strings"
)

// A job is one program with its input.
type job struct {
	program string
	args    []string
	input   string
}

func bc(input string) job   { return job{"bc", []string{"-lq"}, input} }
func calc(input string) job { return job{"calc", []string{"-p", "-q"}, input} }
func gp(input string) job   { return job{"gp", []string{"-q", "-f", "-s", "200M"}, input} }

// calcDigits makes calc work to, and show, so many places without its "~".
func calcDigits(places int) string {
	const settings = `_c=config("display",%d);_c=config("tilde",0);_c=epsilon(1e-%d);`
	return fmt.Sprintf(settings, places, places) + "\n"
}

// everyPeer gives the same arithmetic to bc, calc and gp.
func everyPeer(input string) []job {
	return []job{bc(input), calc(calcDigits(34) + input), gp(input)}
}

// everyPeerAt is everyPeer for input that calls functions. It translates their
// names, and sets each peer to work to so many places.
func everyPeerAt(places int, input string) []job {
	forBC := strings.NewReplacer("ln", "l", "exp", "e", "sin", "s", "atan", "a")
	forGP := strings.NewReplacer("ln", "log")
	return []job{
		bc(fmt.Sprintf("scale=%d\n", places) + forBC.Replace(input)),
		calc(calcDigits(places) + input),
		gp(fmt.Sprintf("default(realprecision,%d)\n", places) + forGP.Replace(input)),
	}
}
