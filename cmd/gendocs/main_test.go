package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for path, want := range generated() {
		got, err := os.ReadFile(filepath.Join("..", "..", path))
		if err != nil || string(got) != want {
			t.Errorf("%s is stale (%v); run: go run ./cmd/gendocs", path, err)
		}
	}
}

func TestManPageListsTheKeys(t *testing.T) {
	const undo = "\\fBCtrl\\-_\\fR\nundo the last edit\n"
	_, keys, _ := strings.Cut(manPage(), ".SH KEYS\n")
	if !strings.Contains(keys, undo) {
		t.Errorf("the section on keys lacks %q:\n%s", undo, keys)
	}
}

func TestZshTakesAValueAfterAnEqualsSign(t *testing.T) {
	for _, want := range []string{"'--format=[", "'*--file=[", "'--json[", "'-p["} {
		if !strings.Contains(zshCompletion(), want) {
			t.Errorf("the completion lacks %q", want)
		}
	}
}

// Each case calls the function as bash does when Tab is pressed after the words.
func TestBashCompletesValues(t *testing.T) {
	if exec.Command("bash", "-c", "type mapfile compgen").Run() != nil {
		t.Skip("needs bash 4")
	}
	for _, test := range []struct{ words, arguments, want string }{
		{"--forma", "--forma opcalc", "--format"},
		{"--format h", "h --format", "hex"},
		{"--format = h", "h =", "hex"},
		{"--angle =", "'' --angle", "rad deg"},
		{"--format=h", "--format=h opcalc", "--format=hex"},
	} {
		call := fmt.Sprintf(`COMP_WORDS=(opcalc %s); COMP_CWORD=%d; _opcalc opcalc %s; echo "${COMPREPLY[*]}"`,
			test.words, len(strings.Fields(test.words)), test.arguments)
		got, err := exec.Command("bash", "-c", bashCompletion()+call).CombinedOutput()
		if err != nil || string(got) != test.want+"\n" {
			t.Errorf("%s: got %q (%v), want %q", test.words, got, err, test.want)
		}
	}
}
