package textfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// maxLinks is how many symbolic links are followed, as in Linux.
const maxLinks = 40

// Write replaces a file's text and nothing else about it: not its links, its owner
// or its permissions. If it fails, the file holds what it did before.
func Write(path string, data []byte) error {
	target, err := followLinks(path)
	if err != nil {
		return Explain(path, err)
	}
	old, err := os.Stat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return Explain(path, swapIn(target, data, nil))
	case err != nil:
		return Explain(path, err)
	case !old.Mode().IsRegular():
		return Explain(path, errors.New("not a regular file"))
	case old.Mode().Perm()&0o222 == 0: // The superuser could write it all the same.
		return Explain(path, errors.New("the file is read-only"))
	}
	// Only opening it tells whether this user may change it. Renaming asks just the folder.
	file, err := os.OpenFile(target, os.O_RDWR, 0)
	if err != nil {
		return Explain(path, err)
	}
	if err = file.Close(); err == nil && links(old) == 1 {
		if err = swapIn(target, data, old); !errors.Is(err, fs.ErrPermission) {
			return Explain(path, err)
		}
	}
	return Explain(path, overwrite(target, data))
}

// followLinks returns where a path leads, even if nothing is there yet.
func followLinks(path string) (string, error) {
	for range maxLinks {
		next, err := os.Readlink(path)
		if err != nil {
			return path, nil // It is no link, or the caller will meet the same error.
		}
		if !filepath.IsAbs(next) {
			folder, _ := filepath.Split(path)
			next = folder + next // not Join, which would resolve ".." without asking the disk
		}
		path = next
	}
	return "", errors.New("too many levels of symbolic links")
}

// swapIn writes a new file like the old one, if there was one, and renames it into place.
func swapIn(target string, data []byte, old fs.FileInfo) error {
	folder, _ := filepath.Split(target)
	draft := folder + ".chartwalk-" + rand.Text()
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(draft)
	if old != nil {
		err = copyOwner(file, old)
		_ = file.Chmod(old.Mode().Perm()) // Some file systems have no permissions to keep.
	}
	if err == nil {
		_, err = file.Write(data)
	}
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, target)
}

// overwrite is for a file that a new one could not stand in for. It writes past the
// old end first, so that a full disk is met before any old byte is touched.
func overwrite(target string, data []byte) error {
	old, err := os.ReadFile(target)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	put := func(data []byte, from int) error {
		_, err := file.WriteAt(data[from:], int64(from))
		return cmp.Or(err, file.Sync())
	}
	if err = put(data, min(len(old), len(data))); err == nil {
		if err = put(data, 0); err != nil {
			_ = put(old, 0) // The first error is the one to report.
		}
	}
	if err != nil {
		data = old
	}
	return cmp.Or(err, file.Truncate(int64(len(data))), file.Close())
}
