package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for path, want := range generated() {
		if got, err := os.ReadFile(filepath.Join("..", "..", path)); err != nil || string(got) != want {
			t.Errorf("%s is stale (%v); run: go run ./cmd/gendocs", path, err)
		}
	}
}
