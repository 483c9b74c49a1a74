//go:build unix

package repl

import (
	"cmp"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the output of the examples in the docs")

// TestDocsExamples runs the fenced blocks of the README and the manual. In an
// "opcalc" block the lines after "> " are typed at a new prompt of 80 columns. In a
// "console" block those after "$ " are run by the shell. The rest is their output.
func TestDocsExamples(t *testing.T) {
	t.Chdir("..")
	bin := t.TempDir()
	out, err := exec.Command("go", "build", "-buildvcs=false", "-o", bin, "./cmd/opcalc").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	t.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH"))
	pages, _ := filepath.Glob("docs/*.md")
	block := regexp.MustCompile("(?ms)^```(opcalc|console)\n.*?^```$")
	examples := 0
	for _, page := range append(pages, "README.md") {
		content, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		fresh := block.ReplaceAllStringFunc(string(content), func(shown string) string {
			examples++
			got := replay(t, shown)
			if got != shown && !*update {
				t.Errorf("%s shows\n%s\nbut the program gives\n%s", page, shown, got)
			}
			return got
		})
		if *update {
			if err := os.WriteFile(page, []byte(fresh), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	if examples == 0 {
		t.Error("no examples were found")
	}
}

var promptSign = regexp.MustCompile(`^(([a-z-]+ )*[a-z-]*[a-z])?> `)

// replay returns a block with the output that its input has now.
func replay(t *testing.T, block string) string {
	fence, body, _ := strings.Cut(block, "\n")
	var out strings.Builder
	session := newDemonstration(Config{}, 80)
	for line := range strings.Lines(body) {
		if shown := promptSign.FindString(line); shown != "" && fence == "```opcalc" {
			input := line[len(shown):]
			out.WriteString(session.promptText() + input)
			session.enter(t.Context(), strings.TrimSuffix(input, "\n"), &out, &out)
		} else if input, ok := strings.CutPrefix(line, "$ "); ok && fence == "```console" {
			text, _ := exec.Command("sh", "-c", input).CombinedOutput() // some examples show a failure
			out.WriteString(line + string(text))
		}
	}
	return fence + "\n" + out.String() + "```"
}

func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md")
	link := regexp.MustCompile(`\]\(([\w./-]*)(#[\w-]+)?\)`)
	heading := regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor := regexp.MustCompile(`[^\w -]`)
	for _, page := range append(pages, "../README.md") {
		content, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, found := range link.FindAllStringSubmatch(string(content), -1) {
			target, err := os.ReadFile(filepath.Join(filepath.Dir(page), cmp.Or(found[1], filepath.Base(page))))
			isThere := err == nil && found[2] == ""
			for _, title := range heading.FindAllStringSubmatch(string(target), -1) {
				anchor := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-")
				isThere = isThere || "#"+anchor == found[2]
			}
			if !isThere {
				t.Errorf("%s links to %s%s", page, found[1], found[2])
			}
		}
	}
}
