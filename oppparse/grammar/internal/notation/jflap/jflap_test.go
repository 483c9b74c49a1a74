package jflap_test

import (
	"testing"

	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestJFLAP(t *testing.T) {
	jff := func(body string) string {
		return "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><!--Created with JFLAP.--><structure>&#13;\n" +
			body + "</structure>"
	}
	rule := func(left, right string) string {
		return "<production><left>" + left + "</left><right>" + right + "</right></production>\n"
	}
	CheckReadings(t, File("g.jff"), []Reading{
		{jff("<type>grammar</type>" + rule("S", "aSb") + "<production><left>S</left><right/></production>"),
			"S -> a S b | eps", ""},
		{jff(rule("S", "id&lt;#'$")), `S -> i d < '#' "'" '$'`, ""},
		{"<structure>" + rule("S", "aB") + "</structure>", "S -> a B", "B has no rule"},
		{jff(rule("S", "a|b")), "S -> a '|' b", "'|' is read as a terminal"},
		{jff(rule("S", "a") + rule("aS", "b")), "3: the left side must be one capital letter", ""},
		{jff("<type>fa</type>"), "2: this JFLAP file holds something other than a grammar", ""},
		{jff("\n<production>"), "3: the XML is broken", ""},
		{"<structure> ::= <a> <a>\n<a> ::= x", "<structure> -> <a> <a> ## <a> -> x", ""},
	})
}
