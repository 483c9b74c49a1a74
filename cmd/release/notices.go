package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// noticesFile is the name, in an archive, of the collected licence notices.
const noticesFile = "THIRD-PARTY-NOTICES.txt"

// noticeName matches the names that projects give to their legal notices.
var noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|copyright|notice|patents)(-\w+)?(\.txt|\.md)?$`)

// A library is a module, or Go itself, of which some packages are linked in.
type library struct {
	title    string   // its name and version
	root     string   // its directory
	packages []string // the directories of those packages
}

// A listedPackage is the part of the output of "go list -json" that is used here.
type listedPackage struct {
	Dir      string
	Root     string
	Standard bool
	Module   struct {
		Path, Version, Dir string
		Main               bool
	}
}

// linkedLibraries asks the go command what the program imports on target. That
// leaves out the modules which only tests and tools need.
func linkedLibraries(target platform) ([]library, error) {
	version, err := target.goCommand("env", "GOVERSION").Output()
	if err != nil {
		return nil, err
	}
	listing, err := target.goCommand("list", "-deps", "-json=Dir,Root,Standard,Module", mainPackage).Output()
	if err != nil {
		return nil, err
	}
	byTitle := map[string]library{}
	decoder := json.NewDecoder(bytes.NewReader(listing))
	for decoder.More() {
		var listed listedPackage
		if err := decoder.Decode(&listed); err != nil {
			return nil, err
		}
		if listed.Module.Main {
			continue
		}
		title, root := listed.Module.Path+" "+listed.Module.Version, listed.Module.Dir
		if listed.Standard {
			title, root = "Go's runtime and standard library "+strings.TrimSpace(string(version)), listed.Root
		}
		byTitle[title] = library{title, root, append(byTitle[title].packages, listed.Dir)}
	}
	return slices.SortedFunc(maps.Values(byTitle), func(a, b library) int {
		return strings.Compare(a.title, b.title)
	}), nil
}

// notices returns the text of noticesFile. It fails if a library has no notice,
// so that no archive goes out without one.
func notices(libraries []library) (string, error) {
	var b strings.Builder
	b.WriteString("opcalc includes the software named below. Each notice is reproduced in full.\n")
	rule := strings.Repeat("=", 78)
	for _, lib := range libraries {
		paths, err := lib.noticePaths()
		if err != nil {
			return "", err
		}
		if len(paths) == 0 {
			return "", fmt.Errorf("%s has no licence file in %s", lib.title, lib.root)
		}
		for _, path := range paths {
			text, err := os.ReadFile(filepath.Join(lib.root, path))
			if err != nil {
				return "", err
			}
			fmt.Fprintf(&b, "\n%s\n%s: %s\n%s\n\n%s", rule, lib.title, filepath.ToSlash(path), rule, text)
		}
	}
	return b.String(), nil
}

// noticePaths returns the notices that cover the linked packages, relative to the
// root. They are looked for from each package upwards, because code that a
// library has taken from elsewhere keeps a notice of its own.
func (lib library) noticePaths() ([]string, error) {
	dirs := map[string]bool{".": true}
	for _, packageDir := range lib.packages {
		dir, err := filepath.Rel(lib.root, packageDir)
		if err != nil {
			return nil, err
		}
		for ; !dirs[dir]; dir = filepath.Dir(dir) {
			dirs[dir] = true
		}
	}
	var paths []string
	for _, dir := range slices.Sorted(maps.Keys(dirs)) {
		entries, err := os.ReadDir(filepath.Join(lib.root, dir))
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if !entry.IsDir() && noticeName.MatchString(entry.Name()) {
				paths = append(paths, filepath.Join(dir, entry.Name()))
			}
		}
	}
	return paths, nil
}
