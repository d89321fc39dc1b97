package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const (
	usernameVariable = "KUBECTL_ISIS_USERNAME"
	passwordVariable = "KUBECTL_ISIS_PASSWORD"
	// maxTextFile is a few times the size of a system's whole bundle of authorities.
	maxTextFile = 4 << 20
)

// loginFlags give one login: the router's, or the proxy's.
type loginFlags struct {
	// prefix leads the names of the flags.
	prefix                             string
	usernameVariable, passwordVariable string

	username, passwordFile string
	// refused takes --password, which the parser would else quote in its error.
	refused string
}

func (f *loginFlags) addTo(set *pflag.FlagSet) {
	f.usernameVariable, f.passwordVariable = usernameVariable, passwordVariable
	set.StringVarP(&f.username, "username", "u", "", "gnmi: log in under this `name` (default $"+usernameVariable+")")
	set.StringVar(&f.passwordFile, "password-file", "", "gnmi: read the password from this `file`, or from standard input if it is -")
	set.StringVarP(&f.refused, "password", "p", "", "")
	set.Lookup("password").Hidden = true
}

func (f *loginFlags) resolve(stdin io.Reader, stderr io.Writer) (username, password string, err error) {
	fileFlag := f.prefix + "password-file"
	sources := fmt.Sprintf("use --%s or %s", fileFlag, f.passwordVariable)
	username = strings.TrimSpace(cmp.Or(f.username, os.Getenv(f.usernameVariable)))
	password = os.Getenv(f.passwordVariable)
	switch {
	case f.refused != "":
		err = errors.New("a password on the command line would show in the process list: " + sources)
	case username == "" && (f.passwordFile != "" || password != ""):
		err = fmt.Errorf("there is a password and no username: give --%susername", f.prefix)
	case username == "": // no login is asked for, or the client certificate is taken for one
	case f.passwordFile == "" && password != "":
	case f.passwordFile != "" && f.passwordFile != "-":
		password, err = readTextFile(fileFlag, f.passwordFile)
	case isTerminal(stdin):
		password, err = promptForPassword(strings.Replace(f.prefix, "-", " user ", 1)+username, stdin.(*os.File), stderr)
	case f.passwordFile == "-":
		password, err = readText(fileFlag, stdin)
	default:
		err = errors.New("there is no password, and no terminal to ask on: " + sources)
	}
	return username, password, err
}

func promptForPassword(username string, terminal *os.File, stderr io.Writer) (string, error) {
	fmt.Fprintf(stderr, "Password for %s: ", text.Printable(username, labelWidth))
	defer fmt.Fprintln(stderr)
	password, err := term.ReadPassword(int(terminal.Fd()))
	if err != nil {
		return "", fmt.Errorf("reading the password: %w", err)
	}
	return string(password), nil
}

// readTextFile's errors name the flag and not the path, which may be a secret
// that was given in its place.
func readTextFile(flag, path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", unreadable(flag, err)
	}
	defer file.Close()
	return readText(flag, file)
}

func readText(flag string, r io.Reader) (string, error) {
	b, err := io.ReadAll(io.LimitReader(r, maxTextFile+1))
	content := text.FromFile(b)
	switch {
	case err != nil:
		return "", unreadable(flag, err)
	case len(b) > maxTextFile:
		return "", fmt.Errorf("the file of --%s is over the limit of %d MiB: check that it is the right one", flag, maxTextFile>>20)
	case content == "":
		return "", fmt.Errorf("the file of --%s is empty", flag)
	}
	return content, nil
}

func unreadable(flag string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot read the file of --%s: %w", flag, err)
}
