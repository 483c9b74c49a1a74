package shortcut

import "testing"

func TestWithoutSwitchesOffOnlyWhatItNamesAndOnlyMeanwhile(t *testing.T) {
	if len(All()) != int(count) {
		t.Fatalf("All lists %d of the %d shortcuts", len(All()), count)
	}
	for _, named := range All() {
		Without(func() {
			for _, s := range All() {
				if s.Off() != (s == named) {
					t.Errorf("without %v, Off of %v is %v", named, s, s.Off())
				}
			}
		}, named)
		if named.Off() {
			t.Errorf("%v stays off", named)
		}
	}
}
