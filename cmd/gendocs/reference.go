package main

import (
	"fmt"
	"strings"
)

// reference returns the reference page, with a Markdown table for each section.
func reference() string {
	var b strings.Builder
	fmt.Fprintf(&b, "<!-- %s -->\n\n# Reference\n\n", notice)
	b.WriteString("`:help NAME` shows any entry below with a worked example.\n")
	code := func(s string) string { return "`" + strings.ReplaceAll(s, "|", `\|`) + "`" }
	prose := strings.NewReplacer("|", `\|`, "*", `\*`, "_", `\_`)
	for _, s := range sections() {
		header := "| Form | Meaning |\n| --- | --- |"
		if s.entries[0].example != "" {
			header = "| Form | Meaning | Example |\n| --- | --- | --- |"
		}
		fmt.Fprintf(&b, "\n## %s\n\n%s\n\n%s\n", s.title, s.lead, header)
		for _, e := range s.entries {
			fmt.Fprintf(&b, "| %s | %s |", code(e.usage), prose.Replace(e.summary))
			if e.example != "" {
				fmt.Fprintf(&b, " %s |", code(e.example))
			}
			b.WriteByte('\n')
		}
	}
	return b.String()
}
