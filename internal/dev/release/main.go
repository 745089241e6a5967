// Release builds an archive for each platform, and a file of their checksums.
// Run it from the top of the repository: go run ./internal/dev/release v1.0.0
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	log.SetFlags(0)
	out := flag.String("out", "dist", "the `folder` to write to")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: go run ./internal/dev/release [-out FOLDER] VERSION")
	}
	if err := release(*out, flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

func release(out, version string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var checksums []byte
	for _, platform := range platforms {
		system, architecture, _ := strings.Cut(platform, "/")
		extension, archive, err := build(system, architecture, version)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		name := fmt.Sprintf("chartwalk_%s_%s_%s%s", version, system, architecture, extension)
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o644); err != nil {
			return err
		}
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(name)
	}
	return os.WriteFile(filepath.Join(out, "checksums.txt"), checksums, 0o644)
}

func build(system, architecture, version string) (extension string, archive []byte, err error) {
	folder, err := os.MkdirTemp("", "chartwalk-release")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(folder)
	command := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X chartwalk/internal/cli.version="+version, "-o", folder, ".")
	command.Env, command.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture), os.Stderr
	err = errors.Join(command.Run(), os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")))
	for _, name := range []string{"README.md", "LICENSE"} {
		data, readErr := os.ReadFile(name)
		err = errors.Join(err, readErr, os.WriteFile(filepath.Join(folder, name), data, 0o644))
	}
	if err != nil {
		return "", nil, err
	}
	var b bytes.Buffer
	if system == "windows" {
		w := zip.NewWriter(&b)
		err = errors.Join(w.AddFS(os.DirFS(folder)), w.Close())
		return ".zip", b.Bytes(), err
	}
	compressor := gzip.NewWriter(&b)
	w := tar.NewWriter(compressor)
	err = errors.Join(w.AddFS(os.DirFS(folder)), w.Close(), compressor.Close())
	return ".tar.gz", b.Bytes(), err
}
