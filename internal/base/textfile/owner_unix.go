//go:build unix

package textfile

import (
	"io/fs"
	"os"
	"syscall"
)

func links(info fs.FileInfo) int { return int(info.Sys().(*syscall.Stat_t).Nlink) }

func copyOwner(file *os.File, from fs.FileInfo) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	old, made := from.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	if (old.Uid != made.Uid || old.Gid != made.Gid) && file.Chown(int(old.Uid), int(old.Gid)) != nil {
		return fs.ErrPermission
	}
	return nil
}
