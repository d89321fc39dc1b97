package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"sigs.k8s.io/yaml"
)

// format is the value of -o.
type format string

const (
	formatText format = ""
	formatJSON format = "json"
	formatYAML format = "yaml"
	formatHTML format = "html"
)

// addTo gives cmd the flag -o, which takes json, yaml, text and any more formats.
func (f *format) addTo(cmd *cobra.Command, more ...format) {
	flag := formatFlag{f, []string{string(formatJSON), string(formatYAML)}}
	for _, m := range more {
		flag.choices = append(flag.choices, string(m))
	}
	last := len(flag.choices) - 1
	cmd.Flags().VarP(flag, "output", "o", "print "+strings.Join(flag.choices[:last], ", ")+" or "+flag.choices[last]+" instead of text")
	complete := cobra.FixedCompletions(flag.choices, cobra.ShellCompDirectiveNoFileComp)
	_ = cmd.RegisterFlagCompletionFunc("output", complete) // fails only for a flag that is not there
}

// formatFlag is -o on a verb that has these choices besides text.
type formatFlag struct {
	chosen  *format
	choices []string
}

func (f formatFlag) String() string { return string(*f.chosen) }
func (formatFlag) Type() string     { return "format" }

func (f formatFlag) Set(value string) error {
	switch value = strings.ToLower(strings.TrimSpace(value)); {
	case slices.Contains(f.choices, value):
		*f.chosen = format(value)
	case value == "" || value == "text":
		*f.chosen = formatText
	default:
		return fmt.Errorf("write %s or text", strings.Join(f.choices, ", "))
	}
	return nil
}

// print writes value as JSON or YAML, or else has asText write it for a person.
func (f *format) print(w io.Writer, value any, asText func(io.Writer) error) error {
	switch *f {
	case formatJSON:
		return printJSON(w, value)
	case formatYAML:
		b, err := yaml.Marshal(value)
		if err == nil {
			_, err = w.Write(b)
		}
		return err
	}
	return asText(w)
}
