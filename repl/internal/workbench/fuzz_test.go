package workbench_test

import (
	"bufio"
	"context"
	"encoding/json"
	"strings"
	"testing"
	"time"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/workbench"
)

// FuzzGrammar puts any file and sentence through every subcommand. Each must give a
// message or valid output, with no control character in it.
func FuzzGrammar(f *testing.F) {
	f.Add("%left +\nE -> E + E | - E %prec + | ( E ) | id", "- id + id", false)
	f.Add("S -> A a | b # c\nA ::= A c | S d | eps\n  | '|' A", "b d a", true)
	f.Fuzz(func(t *testing.T, file, sentence string, asJSON bool) {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()
		commands := []string{"load f", "show", "check", "sets", "states lalr", "states lr1 dot"}
		commands = append(commands, "sets steps", "items", "items dot", "conflicts lalr")
		for _, lead := range strings.Split("derive,derive leftmost,derive dot,trace sr,first,prefix,relations", ",") {
			commands = append(commands, lead+" "+sentence)
		}
		for _, method := range strings.Fields("op rd ll1 lr0 slr lalr lr1") {
			commands = append(commands, "table "+method, "trace "+method+" "+sentence)
		}
		var bench workbench.Bench
		read := func(path string) (string, string, error) { return path, file, nil }
		for _, kind := range strings.Fields("left-recursion left-factor operator") {
			commands = append(commands, "rewrite "+kind+" steps")
		}
		for _, command := range append(commands, "check", "ambiguity") {
			var out strings.Builder
			page := draw.Page{Out: bufio.NewWriter(&out), Width: len(file) % 3 * 20}
			view, _, err := bench.Run(ctx, command, read)
			if view != nil && asJSON {
				page.Record(func(j *draw.JSON) { view.JSON(ctx, j) })
			} else if view != nil {
				view.Text(ctx, &page)
			}
			page.Out.Flush()
			text := out.String()
			silent := err != nil && err.Error() == ""
			invalid := asJSON && text != "" && !json.Valid([]byte(text))
			if silent || invalid || strings.ContainsAny(text, "\x1b\r\a") {
				t.Fatalf("%s: %v, %q", command, err, text)
			}
		}
	})
}
