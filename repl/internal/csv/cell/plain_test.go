package cell

import "testing"

func TestReadPlain(t *testing.T) {
	for text, want := range map[string]Plain{
		"0": {0, 0, true}, "120": {120, 0, true}, "1.50": {150, 2, true}, "999999999999999999": {1e18 - 1, 0, true},
	} {
		if got := ReadPlain(text, '.'); got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
	for _, text := range []string{"", ".", ".5", "5.", "1.2.3", "1,5", "-1", " 1", "1e3", "1000000000000000000"} {
		if ReadPlain(text, '.').IsPlain {
			t.Errorf("%q was read as plain", text)
		}
	}
	if ReadPlain("1\x002", 0).IsPlain {
		t.Error("a zero byte was read as the decimal mark")
	}
}
