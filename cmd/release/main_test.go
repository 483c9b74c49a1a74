package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"debug/buildinfo"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// untar returns the files of a tarball by their paths.
func untar(t *testing.T, name string) map[string][]byte {
	t.Helper()
	packed, err := os.ReadFile(name)
	must(t, err)
	decompressed, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	archive := tar.NewReader(decompressed)
	files := map[string][]byte{}
	for {
		header, err := archive.Next()
		if err == io.EOF {
			return files
		}
		must(t, err)
		files[header.Name], err = io.ReadAll(archive)
		must(t, err)
	}
}

// The binary's own record of its modules is the check on what "go list" reported.
func TestArchiveHasANoticeForEverythingLinkedIn(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the archive for this system is not a tarball")
	}
	t.Chdir("../..")
	t.Setenv("GOFLAGS", os.Getenv("GOFLAGS")+" -buildvcs=false")
	archive, err := release(platform{runtime.GOOS, runtime.GOARCH}, t.TempDir())
	must(t, err)
	files := untar(t, archive)
	dir := strings.TrimSuffix(filepath.Base(archive), ".tar.gz")
	for _, name := range []string{"README.md", "docs/opcalc.1"} {
		if len(files[path.Join(dir, name)]) == 0 {
			t.Errorf("the archive lacks %s", name)
		}
	}

	info, err := buildinfo.Read(bytes.NewReader(files[path.Join(dir, "opcalc")]))
	must(t, err)
	wanted := []string{
		info.GoVersion + ": LICENSE", "The Go Authors", "Redistributions in binary form must reproduce",
		"Copyright (c) 2015 Chzyer", "Copyright (c) 2015 Spring, Inc.",
	}
	for _, module := range info.Deps {
		wanted = append(wanted, module.Path+" "+module.Version+": LICENSE")
	}
	text := string(files[path.Join(dir, noticesFile)])
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
	if strings.Contains(text, "creack/pty") {
		t.Error("the notices name a module that only tests use")
	}
}

func TestNoticesOfEmbeddedCodeAreIncluded(t *testing.T) {
	root := t.TempDir()
	must(t, os.CopyFS(root, fstest.MapFS{
		"LICENSE.md":           {Data: []byte("outer notice")},
		"borrowed/COPYING":     {Data: []byte("inner notice")},
		"borrowed/a/notice.go": {Data: []byte("source code")},
		"unused/LICENSE":       {Data: []byte("unused notice")},
	}))
	text, err := notices([]library{{"example v1", root, []string{filepath.Join(root, "borrowed", "a")}}})
	must(t, err)
	for part, want := range map[string]bool{
		"outer notice": true, "inner notice": true, "source code": false, "unused notice": false,
	} {
		if strings.Contains(text, part) != want {
			t.Errorf("want %q present: %v, in:\n%s", part, want, text)
		}
	}
}

func TestALibraryWithoutANoticeStopsTheRelease(t *testing.T) {
	_, err := notices([]library{{title: "example v1", root: t.TempDir()}})
	if err == nil || !strings.Contains(err.Error(), "example v1 has no licence file") {
		t.Errorf("got %v", err)
	}
}

func TestZipFileHoldsItsFiles(t *testing.T) {
	const inside = "opcalc/" + noticesFile
	name := filepath.Join(t.TempDir(), "a.zip")
	must(t, zipFile.create(name, fstest.MapFS{inside: {Data: []byte("notice")}}))
	archive, err := zip.OpenReader(name)
	must(t, err)
	defer archive.Close()
	got, err := fs.ReadFile(archive, inside)
	must(t, err)
	if string(got) != "notice" {
		t.Errorf("got %q", got)
	}
}
