package files

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Write gives a file its new content in one step.
func Write(path, content string) error {
	if err := replace(path, content); err != nil {
		return Error("write", path, err)
	}
	return nil
}

// replace writes a new file beside the old one and renames it into place, so
// that a failure leaves the old one whole. It keeps its permissions, and any
// symbolic link to it.
func replace(path, content string) (err error) {
	path = linkTarget(path)
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o200 == 0:
		return errors.New("it is read-only")
	}
	folder, _ := filepath.Split(path)
	temporary := folder + fmt.Sprintf(".opcalc-%x.tmp", rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			file.Close()
			os.Remove(temporary)
		}
	}()
	if old != nil {
		if err := file.Chmod(old.Mode().Perm()); err != nil {
			return err
		}
	}
	if _, err := file.WriteString(content); err != nil {
		return err
	}
	if err := errors.Join(file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

// linkTarget returns the path to which any symbolic links at path lead, even if no file is there yet.
func linkTarget(path string) string {
	const mostLinks = 40 // after which they are taken for a circle, which os.Stat reports
	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			// The folder may be a link too, so a ".." must not be cleaned away by its text.
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return path
}
