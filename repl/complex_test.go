package repl_test

import (
	"strings"
	"testing"
)

func TestJSONHasBothPartsOfAComplexNumber(t *testing.T) {
	const want = `"value":"1 - 2i","unit":"V","re":"1","im":"-2","exact":true`
	if got := output(t, "--json", "(1 - 2i) V"); !strings.Contains(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestOnlyASessionThatUsesTheComplexSettingSavesIt(t *testing.T) {
	if _, text := saveAs(t, "off.calc", "v = sum(sin(k) for k = 1..200)"); strings.Contains(text, "complex") {
		t.Errorf("the session is saved as\n%s", text)
	}
	path, _ := saveAs(t, "on.calc", ":complex on")
	if got := output(t, "", ":load "+path+"\nsqrt(-4)"); got != "2i" {
		t.Errorf("after loading, sqrt(-4) is %q", got)
	}
	checkSavesAlikeAgain(t, ":complex on\nv = sum(abs(sqrt(-k)) for k = 1..200)\n:complex off")
}

func TestComplexValuesAreSavedWhole(t *testing.T) {
	for _, z := range []string{"1/3 - 2i", "(sqrt(2) + i) km/h", "sin(1 + i)^i", "(1/3 + i) USD", "$3 + 4i", "[i, (2i) V]", "asin(2 + i) to polar"} {
		checkSavesAlikeAgain(t, "v = "+z)
	}
	path, _ := saveAs(t, "real.calc", "v = -4 + 0i; i = 7")
	if got := output(t, "", ":load "+path+"\nsqrt(v)"); got != "2i" {
		t.Errorf("after loading, the root of -4 + 0i is %q", got)
	}
}
