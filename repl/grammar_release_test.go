package repl_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Each grammar in testdata/release/grammars was read by the second release, which printed it as
// NAME.shown and saved it as NAME.calc. All three must give that grammar in every later one.
func TestGrammarsOfTheSecondReleaseReadTheSame(t *testing.T) {
	listings, _ := filepath.Glob("testdata/release/grammars/*.shown")
	if len(listings) == 0 {
		t.Fatal("there are no grammars")
	}
	for _, listing := range listings {
		want, err := os.ReadFile(listing)
		if err != nil {
			t.Fatal(err)
		}
		source := strings.TrimSuffix(listing, ".shown")
		for _, load := range []string{":grammar load " + source, ":grammar load " + listing} {
			if got := output(t, "", load+"\n:grammar show"); got+"\n" != string(want) {
				t.Errorf("%s gives\n%s\nwant\n%s", load, got, want)
			}
		}
		got := run(t, "--warnings error", ":load "+source+".calc\n:grammar show")
		if got != (outcome{out: string(want)}) {
			t.Errorf("%s.calc gives %+v, want\n%s", source, got, want)
		}
	}
}
