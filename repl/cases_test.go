package repl_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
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

// A row is flags, input and expected output, apart by tabs, with \n for a line
// break. "error: word" expects a failure whose message has that word.
func TestCases(t *testing.T) {
	eachFile(t, "testdata/cases/*.tsv", func(t *testing.T, content string) {
		for row := range strings.Lines(content) {
			if row[0] == '#' {
				continue
			}
			fields := strings.Split(strings.ReplaceAll(strings.TrimSuffix(row, "\n"), `\n`, "\n"), "\t")
			got, want := run(t, fields[0], fields[1]), fields[2]
			word, fails := strings.CutPrefix(want, "error")
			if fails && (got.out != "" || !strings.Contains(got.errs, strings.TrimPrefix(word, ": "))) || !fails && got.out != want+"\n" || got.failed != fails {
				t.Errorf("%s %q: got %q, %q; want %q", fields[0], fields[1], got.out, got.errs, want)
			}
		}
	})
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
			if got := run(t, flags+" --merge", script); strings.TrimRight(got.out, "\n") != strings.TrimRight(want, "\n") {
				t.Errorf("%s\n%s\ngot:\n%s\nwant:\n%s", flags, script, got.out, want)
			}
		}
	})
}
