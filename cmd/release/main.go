// Command release builds static binaries for Linux, macOS and Windows, and packs
// each with the manual into an archive in dist. Run it from the root of the
// repository:
//
//	go run ./cmd/release
package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
)

func main() {
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			path, err := release(system, arch)
			if err != nil {
				fmt.Fprintf(os.Stderr, "release: %s/%s: %v\n", system, arch, err)
				os.Exit(1)
			}
			fmt.Println(path)
		}
	}
}

// release returns the path of the archive, which holds one directory.
func release(system, arch string) (path string, err error) {
	stage, err := os.MkdirTemp("", "opcalc-release")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(stage)
	name := "opcalc-" + system + "-" + arch
	dir := filepath.Join(stage, name)
	readme, err := os.ReadFile("README.md")
	if err != nil {
		return "", err
	}
	if err := errors.Join(os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs")),
		os.WriteFile(filepath.Join(dir, "README.md"), readme, 0o644), os.MkdirAll("dist", 0o755)); err != nil {
		return "", err
	}
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=auto", "-ldflags=-s -w", "-o", dir, "./cmd/opcalc")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
	if err := build.Run(); err != nil {
		return "", err
	}
	pack, extension := packTar, ".tar.gz"
	if system == "windows" {
		pack, extension = packZip, ".zip"
	}
	path = filepath.Join("dist", name+extension)
	file, err := os.Create(path)
	if err != nil {
		return "", err
	}
	return path, errors.Join(pack(file, os.DirFS(stage)), file.Close())
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
