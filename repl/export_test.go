package repl_test

import (
	"encoding/csv"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"opcalc/repl/internal/command"
)

// hostile is a grammar whose terminals would each do harm in one of the formats.
const hostile = `:grammar rules S -> '<script>' S '\input' | '|' | '=cmd' | '#' '%' '&' '_' '{' '~' '^' '$' ` +
	"'```' ']'\n"

// exportScripts returns a script for each view of an expression and each subcommand of :grammar.
func exportScripts() []string {
	var scripts []string
	for _, c := range command.All() {
		if c.Takes == command.Expression && c.Name != "plot" {
			scripts = append(scripts, c.Example)
		}
	}
	const expr = ":grammar rules E -> E+T | T; T -> T*F | F; F -> (E) | id\n"
	for form := range strings.SplitSeq("example,show,sentences,check,sets,sets steps,first T,follow T,table op,"+
		"table ll1,table slr,conflicts lr0,states lalr,items,prefix lr1 E +,trace slr id,trace sr id,walk op id,"+
		"relations id,derive E + F,ambiguity,rewrite left-recursion steps", ",") {
		scripts = append(scripts, expr+":grammar "+form)
	}
	for form := range strings.SplitSeq("show,sentences,table lalr,states lr1,walk ll1 <script> =cmd \\input,"+
		"derive # % & _ { ~ ^ '$' ``` ]", ",") {
		scripts = append(scripts, hostile+":grammar "+form)
	}
	return append(scripts, ":grammar rules E -> E+E | id\n:grammar conflicts lalr")
}

func exported(t *testing.T, format, script string) string {
	t.Helper()
	out := output(t, "--width 30 --color --export "+format, ":warnings off\n"+script)
	// At a terminal, loading shows the grammar in the usual way before the export.
	_, loading, _ := strings.Cut(script, ":grammar rules")
	if load, _, ok := strings.Cut(loading, "\n"); ok {
		out = strings.TrimPrefix(out, output(t, "--width 30 --color", ":warnings off\n:grammar rules"+load)+"\n")
	}
	if out == "" || strings.ContainsAny(out, "\x1b…") {
		t.Errorf("%s as %s is empty, painted or cut:\n%s", script, format, out)
	}
	return out
}

func TestEveryViewIsOneCSVTable(t *testing.T) {
	for _, script := range exportScripts() {
		rows, err := csv.NewReader(strings.NewReader(exported(t, "csv", script))).ReadAll()
		if err != nil || len(rows) < 2 {
			t.Errorf("%s: got %q and %v", script, rows, err)
		}
		for _, cell := range slices.Concat(rows...) {
			if len(cell) > 1 && strings.ContainsAny(cell[:1], "=+-@") {
				t.Errorf("%s: a spreadsheet would run %q", script, cell)
			}
		}
	}
}

func TestEveryViewIsMarkdown(t *testing.T) {
	escape, fence := regexp.MustCompile(`\\.`), regexp.MustCompile("^`{3,}")
	for _, script := range exportScripts() {
		open, bars := "", 0
		for line := range strings.Lines(exported(t, "markdown", script)) {
			bare := escape.ReplaceAllString(line, "")
			switch mark := fence.FindString(line); {
			case open != "" && len(mark) >= len(open):
				open = ""
			case open == "" && mark != "":
				open = mark
			case open != "":
			case strings.ContainsAny(bare, "<`$"), bars > 0 && line != "\n" && strings.Count(bare, "|") != bars:
				t.Errorf("%s has the line %s", script, line)
			default:
				bars = strings.Count(bare, "|")
			}
		}
		if open != "" {
			t.Errorf("%s leaves a code block open", script)
		}
	}
}

func TestEveryViewIsLaTeX(t *testing.T) {
	escape := regexp.MustCompile(`\\[^a-z]|%\n`)
	for _, script := range exportScripts() {
		comment, body, _ := strings.Cut(exported(t, "latex", script), "\n")
		bare := escape.ReplaceAllString(body, "")
		isBalanced := strings.Count(bare, "{") == strings.Count(bare, "}") && strings.Count(bare, "$")%2 == 0
		isASCII := !strings.ContainsFunc(body, func(r rune) bool { return r > unicode.MaxASCII })
		if !strings.HasPrefix(comment, `% Needs \usepackage{`) || !isBalanced || !isASCII ||
			strings.ContainsAny(bare, "#%~") || strings.Contains(body, `\input`) {
			t.Errorf("%s gives\n%s\n%s", script, comment, body)
		}
	}
}

func TestEveryViewIsOnePage(t *testing.T) {
	for _, script := range exportScripts() {
		page := exported(t, "html", script)
		scripts := strings.Count(page, "<script>")
		if !strings.HasPrefix(page, "<!DOCTYPE html>") || !strings.HasSuffix(page, "</html>") ||
			strings.Contains(page, "http") || scripts != strings.Count(script, "walk") {
			t.Errorf("%s gives\n%s", script, page)
		}
	}
	page := output(t, "--export html", ":table\n:tree a\n:walk b")
	if strings.Count(page, "<html") != 1 || strings.Count(page, "</html>") != 1 ||
		strings.Count(page, "</section>") != 3 {
		t.Errorf("three views do not make one page:\n%s", page)
	}
}

func TestExportsOfATable(t *testing.T) {
	for format, want := range map[string]string{
		"csv":      ",+,id,$\n+,⋗,⋖,⋗\nid,⋗,,⋗\n$,⋖,⋖,accept\n",
		"markdown": "|  | + | id | \\$ |\n| --- | --- | --- | --- |\n| + | ⋗ | ⋖ | ⋗ |\n",
		"latex":    `$+$ & $\gtrdot$ & $\lessdot$ & $\gtrdot$ \\`,
		"html":     "<tr><th>+</th><td>⋗</td><td>⋖</td><td>⋗</td></tr>",
	} {
		if got := output(t, "", ":export "+format+"\n:table a + b"); !strings.Contains(got+"\n", want) {
			t.Errorf("%s lacks\n%s\nin\n%s", format, want, got)
		}
	}
}

func TestExportLeavesTheRestAlone(t *testing.T) {
	for _, c := range []struct{ flags, script, same string }{
		{"--export latex", "x = 2\nx + 1\n:vars", ""},
		{"--export html", ":export off\n:tree a + b", ""},
		{"--export html", ":plot svg x for x = 0..1", ""},
		{"--json --export csv", ":trace 1 + 2", "--json"},
	} {
		if got, want := output(t, c.flags, c.script), output(t, c.same, c.script); got != want {
			t.Errorf("%s %q: got\n%s\nwant\n%s", c.flags, c.script, got, want)
		}
	}
}

func TestAnExportCutsNoName(t *testing.T) {
	name := strings.Repeat("long", 25)
	for _, view := range strings.Fields("trace tree derive pops climb postfix steps tokens") {
		for _, format := range strings.Fields("markdown html csv") {
			got := exported(t, format, ":"+view+" "+name+" + 1")
			if !strings.Contains(got, name) || strings.Contains(got, "...") {
				t.Errorf(":%s as %s cuts the name:\n%s", view, format, got)
			}
		}
	}
}

func TestAWalkOnAPageLightsTheCellOfEachStep(t *testing.T) {
	page := output(t, "--export html", ":walk a + b")
	var got []string
	for _, step := range regexp.MustCompile(`data-row="(\d)" data-column="(\d)".*action</dt><dd>(.*?)</dd>`).
		FindAllStringSubmatch(page, -1) {
		got = append(got, step[1]+step[2]+" "+html.UnescapeString(step[3]))
	}
	// The rows and columns are +, id and $.
	want := []string{"21 $ ⋖ id, so shift", "10 id ⋗ +, so reduce E → id", "20 $ ⋖ +, so shift", "01 + ⋖ id, so shift",
		"12 id ⋗ $, so reduce E → id", "02 + ⋗ $, so reduce E → E + E", "22 accept"}
	if !slices.Equal(got, want) || strings.Count(page, `<div class="trees">`) != len(want) {
		t.Errorf("got the steps %q, want %q", got, want)
	}
	if long := output(t, "--export html", ":walk 1"+strings.Repeat("+1", 200)); strings.Contains(long, "<script>") {
		t.Error("a walk of 800 steps has slides")
	}
}

func TestAResultWithinAnExportStaysText(t *testing.T) {
	for _, c := range []struct{ format, script, want string }{
		{"html", ":trace on\n\"<b>\"", "<pre>&lt;b&gt;</pre>\n</body>"},
		{"html", ":table\nx = \"<b>\"\n:vars", "&lt;b&gt;"},
		{"latex", ":trace on\n\"a_b\"", "\\noindent a\\_b\\par\n"},
		{"markdown", ":trace on\n1 + 2\n:trace off\n4", "```text\n3\n```\n\n4"},
		{"csv", ":trace 1 + 2", ",'+ 2 $,"},
		{"csv", ":trace on\n\"=cmd\"", "\n'=cmd"},
	} {
		got := output(t, "--export "+c.format, c.script)
		if !strings.Contains(got, c.want) || strings.Contains(got, "<b>") {
			t.Errorf("%q as %s lacks %q in\n%s", c.script, c.format, c.want, got)
		}
	}
}

func TestAResultBeforeAnyViewStaysText(t *testing.T) {
	for _, c := range []struct{ format, script, want string }{
		{"html", "\"<script>\"\n:vars", "&lt;script&gt;\nans = &#34;&lt;script&gt;&#34;"},
		{"markdown", "\"<b>*x*\"\n\"- a\"", "&lt;b&gt;\\*x\\*\n\\- a"},
		{"latex", "\"\\input{a}\"", `$\backslash$input$\{$a$\}$`},
		{"csv", "\"=cmd\"\n[1, 2]", "'=cmd\n\"[1, 2]\""},
	} {
		if got := output(t, "--export "+c.format, c.script); got != c.want {
			t.Errorf("%q as %s: got %q, want %q", c.script, c.format, got, c.want)
		}
		const numbers = "-3\n2.5\n1 + 1\n5 km"
		if got := output(t, "--export "+c.format, numbers); got != "-3\n2.5\n2\n5 km" {
			t.Errorf("numbers as %s: got %q", c.format, got)
		}
	}
}

func TestALongScriptKeepsItsOrderOnAPage(t *testing.T) {
	var script, want strings.Builder
	for i := range 20000 {
		fmt.Fprintf(&script, "%d + 1\n", i)
		fmt.Fprintf(&want, "<pre>%d</pre>\n", i+1)
	}
	_, got, _ := strings.Cut(output(t, "--export html", ":tree a\n"+script.String()), "</section>\n")
	if got != want.String()+"</body>\n</html>" {
		t.Errorf("got %.200s", got)
	}
}
