package repl_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"opcalc/eval"
)

func eachFile(t *testing.T, pattern string, test func(t *testing.T, content string)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatal("no files match", pattern)
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, string(content)) })
	}
}

// A row is flags, input and what is expected, separated by tabs, with \n for a line break.
// That is the output; or "error: words", for a failure whose message has those words; or
// "warning: words => output". A row that expects no warning may draw none.
func TestCases(t *testing.T) {
	t.Parallel()
	eachFile(t, "testdata/cases/*.tsv", func(t *testing.T, content string) {
		t.Parallel()
		for row := range strings.Lines(content) {
			if row[0] == '#' {
				continue
			}
			fields := strings.Split(strings.ReplaceAll(strings.TrimSuffix(row, "\n"), `\n`, "\n"), "\t")
			if got := run(t, fields[0], fields[1]); !got.meets(fields[2]) {
				t.Errorf("%s %q: got %q, %q; want %q", fields[0], fields[1], got.out, got.errs, fields[2])
			}
		}
	})
}

func (o outcome) meets(want string) bool {
	if words, ok := strings.CutPrefix(want, "error: "); ok {
		return o.failed && o.out == "" && strings.Contains(o.messages(), words)
	}
	if rest, ok := strings.CutPrefix(want, "warning: "); ok {
		words, out, _ := strings.Cut(rest, " => ")
		warned := strings.Contains(o.errs, "warning:") && strings.Contains(o.messages(), words)
		return !o.failed && o.out == out+"\n" && warned
	}
	return !o.failed && o.out == want+"\n" && o.errs == ""
}

// quotation matches the input as a fault quotes it, with the line of its caret.
var quotation = regexp.MustCompile(`(?m)^  .*\n +\^~*\n`)

// messages returns the errors and warnings without the input that they quote, in which
// the words of a row could be found whatever had failed.
func (o outcome) messages() string { return quotation.ReplaceAllString(o.errs, "") }

// The cases hold values from other programs, so this keeps :help from showing an unchecked one.
func TestTheExampleOfEveryBuiltinIsACase(t *testing.T) {
	var all strings.Builder
	eachFile(t, "testdata/cases/*.tsv", func(_ *testing.T, content string) { all.WriteString(content) })
	for _, b := range eval.Builtins() {
		if !strings.Contains(all.String(), "\t"+b.Example+"\t") {
			t.Errorf("add %q to testdata/cases/examples.tsv, with its value from another program", b.Example)
		}
	}
}

// A transcript has sessions that each start with "=== flags". In a session, the
// lines after "> " are the script, and the others are its output and errors; a
// backslash protects a line of output that starts with "> ".
func TestTranscripts(t *testing.T) {
	eachFile(t, "testdata/transcripts/*.txt", func(t *testing.T, content string) {
		for _, session := range strings.Split(content, "===")[1:] {
			flags, body, _ := strings.Cut(session, "\n")
			flags, _, _ = strings.Cut(flags, "#")
			var script, want string
			for line := range strings.Lines(body) {
				if input, ok := strings.CutPrefix(line, "> "); ok {
					script += input
				} else {
					want += strings.TrimPrefix(line, `\`)
				}
			}
			got := run(t, flags+" --merge", script)
			if strings.TrimRight(got.out, "\n") != strings.TrimRight(want, "\n") {
				t.Errorf("%s\n%s\ngot:\n%s\nwant:\n%s", flags, script, got.out, want)
			}
		}
	})
}
