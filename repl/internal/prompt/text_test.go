//go:build unix

package prompt_test

import (
	"strings"
	"testing"
)

func TestALongTextShowsItsEndsAndCountsCharacters(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 40})
	c.send(`x = "` + strings.Repeat("é ", 600) + "\"\r")
	c.until("the text to be shortened", func(s *screen) bool {
		return strings.Contains(s.text(), "…é é") && strings.Contains(s.text(), "1,200 characters; :full")
	})
	c.send(":vars\r")
	c.until("its quotes to be counted too", func(s *screen) bool { return strings.Contains(s.text(), "1,202 characters") })
}
