package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
)

// An archiveFormat is a way to pack a tree of files into one.
type archiveFormat struct {
	extension string
	pack      func(w io.Writer, files fs.FS) error
}

var (
	tarball = archiveFormat{".tar.gz", packTar}
	zipFile = archiveFormat{".zip", packZip}
)

// create writes an archive of files to path.
func (f archiveFormat) create(path string, files fs.FS) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	err = f.pack(file, files)
	return errors.Join(err, file.Close())
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	err := archive.AddFS(files)
	return errors.Join(err, archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	err := archive.AddFS(files)
	return errors.Join(err, archive.Close())
}
