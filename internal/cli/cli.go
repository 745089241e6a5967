// Package cli is the command line: flags, subcommands and exit codes.
package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/progress"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
)

// The exit statuses. Of several sentences, the greatest counts.
const (
	exitAccepted  = 0
	exitRejected  = 1
	exitBadInput  = 2
	exitNoVerdict = 3
)

// version is set when a release is built.
var version string

// app is the flags of one invocation, and its streams.
type app struct {
	flags
	buffer   *bufio.Writer // under out
	out      io.Writer
	stderr   io.Writer
	progress progressLine
	status   int
	broken   error // standard output has failed, so there is no use in going on
}

// Main runs the command that the process was started with, and returns its exit status.
func Main() int {
	tuneCollector()
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // A closed pipe is then an error from Write.
	a := &app{}
	a.buffer = bufio.NewWriterSize(a.progress.around(os.Stdout), 64<<10)
	a.out, a.stderr = harmless{a.buffer}, harmless{a.progress.around(os.Stderr)}
	if isTerminal(os.Stderr) {
		a.progress.start(os.Stderr)
	}
	root := a.rootCommand()
	protectDashes(root, os.Args[1:])
	root.SetErr(a.stderr)
	command, err := root.ExecuteContextC(progress.OnBoard(context.Background(), &a.progress.Board))
	a.progress.stop()
	if a.flush(); err == nil {
		err = a.broken
	}
	var syntax grammars.SyntaxError
	switch {
	case err == nil, errors.Is(err, syscall.EPIPE): // The reader has seen all that it wanted.
		return a.status
	case errors.As(err, &syntax):
		fmt.Fprintln(a.stderr, err)
	case errors.As(err, new(usageError)):
		fmt.Fprintf(a.stderr, "chartwalk: %v\nusage: %s\nRun '%s --help' for more.\n", err, command.UseLine(), command.CommandPath())
	default:
		fmt.Fprintln(a.stderr, "chartwalk:", err)
	}
	return exitBadInput
}

type usageError struct{ error }

// looksLikeSentence matches an argument such as "- 3 !" or "-1", which is no flag of ours.
var looksLikeSentence = regexp.MustCompile(`^-(?:[^-\pL]|[^=]*\s)`)

// protectDashes hides such arguments from the flags' parser behind a space, and takes that off again.
func protectDashes(root *cobra.Command, args []string) {
	hidden := map[string]string{}
	root.SetArgs(text.Map(args, func(arg string) string {
		if looksLikeSentence.MatchString(arg) {
			hidden[" "+arg] = arg
			return " " + arg
		}
		return arg
	}))
	root.PersistentPreRun = func(_ *cobra.Command, args []string) {
		for i, arg := range args {
			args[i] = cmp.Or(hidden[arg], arg)
		}
	}
}

func (a *app) rootCommand() *cobra.Command {
	root := a.visualizerCommand()
	root.Version = cmp.Or(version, builtVersion())
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return usageError{err} })
	a.displayFlags(root)
	cobra.EnableCommandSorting = false
	root.AddCommand(a.lessonCommand(), a.practiceCommand(), a.traceCommand(), a.chartCommand(), a.compareCommand(), a.parseCommand(),
		a.checkCommand(), a.rewriteCommand(), a.generateCommand(), a.worksheetCommand(), a.markCommand(), a.grammarsCommand())
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, c := range root.Commands() {
		switch c.Name() { // Left alone, these two answer a wrong name with their help, and succeed.
		case "help":
			c.ValidArgs, c.Args = text.Map(root.Commands(), (*cobra.Command).Name), cobra.OnlyValidArgs
		case "completion":
			c.RunE = func(*cobra.Command, []string) error {
				return usageError{errors.New("name a shell: bash, zsh, fish or powershell")}
			}
		}
	}
	return root
}

func builtVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "devel"
}

// takes checks the number of arguments; a most of -1 allows any number.
func takes(least, most int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) < least {
			return usageError{errors.New("name a grammar: a file, or one that 'chartwalk grammars' lists")}
		}
		if most >= 0 && len(args) > most {
			return usageError{fmt.Errorf("%s is one argument too many", text.Quote(args[most]))}
		}
		return nil
	}
}

func (a *app) printf(format string, args ...any) {
	a.print(fmt.Sprintf(format, args...))
}

// print writes prose and drawings.
func (a *app) print(s string) {
	if a.ascii {
		s = screen.ASCII(s)
	}
	a.write(s)
}

// write is print for data, which --ascii leaves alone.
func (a *app) write(s string) { _, a.broken = io.WriteString(a.out, s) }

func (a *app) flush() { a.broken = a.buffer.Flush() }

// note writes to standard error, after all that has been printed so far.
func (a *app) note(format string, args ...any) {
	a.flush()
	message := fmt.Sprintf(format, args...)
	if a.ascii {
		message = screen.ASCII(message)
	}
	fmt.Fprintln(a.stderr, message)
}

func (a *app) noVerdict(err error) {
	a.note("no verdict: %s", explain.Limit(err))
	a.status = exitNoVerdict
}

func (a *app) verdict(accepted bool) {
	if !accepted {
		a.status = max(a.status, exitRejected)
	}
}
