package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"opcalc/eval"
)

// Parse sorts arguments into flags and the words of an expression. A library would
// take -2^2 and -pi for flags, so this is done by hand.
func Parse(args []string) (Command, error) {
	c := Command{Values: map[string]string{}, Repeated: map[string][]string{}}
	if len(args) > 1 && isShebangFlags(args[0]) {
		args = append(strings.Fields(args[0]), args[1:]...)
	}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			c.Expression = append(c.Expression, args...)
			break
		}
		flag, value, attached, err := findFlag(arg)
		switch {
		case err != nil:
			return c, err
		case flag == nil:
			c.Expression = append(c.Expression, arg)
			continue
		case flag.Value == "" && !attached:
			value = "on"
		case flag.Value == "" && !flag.Setting:
			return c, fmt.Errorf("--%s takes no value", flag.Name)
		case !attached && len(args) > 0:
			value, args = args[0], args[1:]
		}
		switch {
		case value == "":
			return c, fmt.Errorf("%s needs a value", flag.Usage())
		case !flag.Setting && flag.Choices != nil && !slices.Contains(flag.Choices, value):
			return c, fmt.Errorf("--%s takes one of %s, not %q", flag.Name, flag.Words(), value)
		case flag.Name == File:
			c.Files = append(c.Files, value)
		}
		c.Values[flag.Name] = value
		c.Repeated[flag.Name] = append(c.Repeated[flag.Name], value)
	}
	return c, nil
}

// isShebangFlags reports whether arg is several flags that end in -f. A #! line hands over
// all of its flags as one argument.
func isShebangFlags(arg string) bool {
	return strings.HasPrefix(arg, "-") && (strings.HasSuffix(arg, " -f") || strings.HasSuffix(arg, " --file"))
}

// looksLikeLongFlag reports whether arg is two hyphens and a letter, unlike the expression --5.
func looksLikeLongFlag(arg string) bool {
	name, ok := strings.CutPrefix(arg, "--")
	return ok && name != "" && ('a' <= name[0] && name[0] <= 'z' || 'A' <= name[0] && name[0] <= 'Z')
}

// findFlag returns the flag that arg spells, with any value attached to it; or nil
// if arg is part of an expression.
func findFlag(arg string) (flag *Flag, value string, attached bool, err error) {
	if len(arg) < 2 || arg[0] != '-' {
		return nil, "", false, nil
	}
	name, value, attached := strings.Cut(arg, "=")
	if digits, ok := strings.CutPrefix(arg, "-p"); ok && digits != "" && strings.Trim(digits, "0123456789") == "" {
		name, value, attached = "-p", digits, true
	}
	flags := Flags()
	var names []string
	for i, f := range flags {
		if name == "--"+f.Name || f.Short != "" && name == "-"+f.Short {
			return &flags[i], value, attached, nil
		}
		names = append(names, "--"+f.Name)
	}
	if !looksLikeLongFlag(arg) {
		return nil, "", false, nil
	}
	message := fmt.Sprintf("unknown flag %q", name)
	if hint := eval.DidYouMean(name, names); hint != "" {
		message += "; " + hint
	}
	return nil, "", false, errors.New(message)
}
