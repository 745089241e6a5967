package textfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"chartwalk/internal/base/text"
)

// MaxSize is the most that is read from one file, or from one line of a stream.
const MaxSize = 32 << 20

// ErrTooBig is returned for input past MaxSize.
var ErrTooBig = fmt.Errorf("larger than the limit of %d MB", MaxSize>>20)

// Read returns the bytes of a file of at most MaxSize.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Explain(path, err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err == nil && len(data) > MaxSize {
		err = ErrTooBig
	}
	return data, Explain(path, err)
}

// Write replaces a file in one step, so that a failure leaves the old one whole.
// It keeps the file's permissions, and writes through a symbolic link.
func Write(path string, data []byte) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(target)
	if err == nil && !old.Mode().IsRegular() {
		return Explain(path, errors.New("not a regular file"))
	}
	if err == nil && old.Mode().Perm()&0o200 == 0 {
		return Explain(path, errors.New("the file is read-only"))
	}
	draft := filepath.Join(filepath.Dir(target), ".chartwalk-"+rand.Text())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return Explain(path, err)
	}
	defer os.Remove(draft)
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // Some file systems have no permissions to keep.
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return Explain(path, err)
	}
	return Explain(path, os.Rename(draft, target))
}

// Explain words a file's error as "path: cause", without the system call.
func Explain(path string, err error) error {
	if err == nil {
		return nil
	}
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w", text.Visible(path), err)
}
