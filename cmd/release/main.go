// Command release builds static binaries for Linux, macOS and Windows. It packs
// each into an archive in dist, with the manual and the licence notices of the
// code that is linked in. Run it from the root of the repository:
//
//	go run ./cmd/release
package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// mainPackage is the program that is released.
const mainPackage = "./cmd/opcalc"

// A platform is a value of GOOS with one of GOARCH.
type platform struct{ system, arch string }

var platforms = []platform{
	{"linux", "amd64"}, {"linux", "arm64"},
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

func main() {
	for _, target := range platforms {
		path, err := release(target, "dist")
		if err != nil {
			fmt.Fprintf(os.Stderr, "release: %s/%s: %v\n", target.system, target.arch, err)
			os.Exit(1)
		}
		fmt.Println(path)
	}
}

// release writes the archive for target into the directory dist, and returns its
// path. The archive holds one directory, which has the same name.
func release(target platform, dist string) (string, error) {
	stage, err := os.MkdirTemp("", "opcalc-release")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(stage)

	name := "opcalc-" + target.system + "-" + target.arch
	if err := assemble(target, filepath.Join(stage, name)); err != nil {
		return "", err
	}
	if err := os.MkdirAll(dist, 0o755); err != nil {
		return "", err
	}
	format := tarball
	if target.system == "windows" {
		format = zipFile
	}
	path := filepath.Join(dist, name+format.extension)
	return path, format.create(path, os.DirFS(stage))
}

// assemble creates dir and fills it with what a user unpacks.
func assemble(target platform, dir string) error {
	if err := os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs")); err != nil {
		return err
	}
	readme, err := os.ReadFile("README.md")
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "README.md"), readme, 0o644); err != nil {
		return err
	}
	libraries, err := linkedLibraries(target)
	if err != nil {
		return err
	}
	text, err := notices(libraries)
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, noticesFile), []byte(text), 0o644); err != nil {
		return err
	}
	return target.goCommand("build", "-trimpath", "-ldflags=-s -w", "-o", dir, mainPackage).Run()
}

// goCommand returns a run of the go command that compiles for p, without cgo.
func (p platform) goCommand(arguments ...string) *exec.Cmd {
	command := exec.Command("go", arguments...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.system, "GOARCH="+p.arch)
	command.Stderr = os.Stderr
	return command
}
