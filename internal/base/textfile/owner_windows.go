package textfile

import (
	"io/fs"
	"os"
)

// Go tells neither a file's links nor its owner here, so every file is written in place.

func links(fs.FileInfo) int { return 0 }

func copyOwner(*os.File, fs.FileInfo) error { return nil }
