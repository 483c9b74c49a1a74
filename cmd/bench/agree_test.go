package main

import "testing"

func TestAgree(t *testing.T) {
	for _, test := range []struct {
		ours, theirs string
		want         bool
	}{
		{"0.5\n2\n", ".50000\n2\n", true},
		{"123456", "123\\\n456", true},
		{"1.5e40", "1.5000001 E40", true},
		{"0.000001", "0.000002", true},
		{"1.5", "1.5001", false},
		{"-1e9", "-1.0001e9", false},
		{"1", "error", false},
		{"1\n2", "1", false},
		{"", "", false},
	} {
		err := agree(test.ours, test.theirs, 5)
		if (err == nil) != test.want {
			t.Errorf("%q against %q to five digits: %v", test.ours, test.theirs, err)
		}
	}
}
