package main

import (
	"fmt"
	"strings"

	"opcalc/cmd/internal/cli"
)

// spellings returns the ways to write f on a command line.
func spellings(f cli.Flag) []string {
	if f.Short == "" {
		return []string{"--" + f.Name}
	}
	return []string{"-" + f.Short, "--" + f.Name}
}

func bashCompletion() string {
	var cases strings.Builder
	var all []string
	for _, f := range cli.Flags() {
		all = append(all, spellings(f)...)
		choices := strings.Join(f.Choices, " ")
		reply := fmt.Sprintf(`mapfile -t COMPREPLY < <(compgen -P "$prefix" -W '%s' -- "$word")`, choices)
		if f.Value == "FILE" {
			reply = `compopt -o default; COMPREPLY=()`
		}
		if f.Value != "" {
			fmt.Fprintf(&cases, "\t%s) %s ;;\n", strings.Join(spellings(f), "|"), reply)
		}
	}
	return fmt.Sprintf(`# %s
_opcalc() {
	local word=$2 flag=$3 prefix=
	if [[ $flag == = ]]; then # bash has split --format=h into three words
		flag=${COMP_WORDS[COMP_CWORD-2]}
	elif [[ $word == --*=* ]]; then # or it has not, as = is not in COMP_WORDBREAKS
		flag=${word%%%%=*} prefix=${word%%%%=*}= word=${word#*=}
	fi
	case $flag in
%s	*) mapfile -t COMPREPLY < <(compgen -W '%s' -- "$word") ;;
	esac
}
complete -F _opcalc opcalc
`, notice, cases.String(), strings.Join(all, " "))
}

func zshCompletion() string {
	var b strings.Builder
	fmt.Fprintf(&b, "#compdef opcalc\n# %s\n_arguments -S \\\n", notice)
	for _, f := range cli.Flags() {
		repeat, value := "", ""
		switch {
		case f.Name == cli.File:
			repeat, value = "*", ":"+f.Value+":_files"
		case f.Value == "FILE":
			value = ":" + f.Value + ":_files"
		case f.Value != "":
			value = ":" + f.Value + ":(" + strings.Join(f.Choices, " ") + ")"
		}
		summary := strings.ReplaceAll(f.Summary, ":", `\:`)
		for _, name := range spellings(f) {
			if value != "" && strings.HasPrefix(name, "--") {
				name += "=" // the value may follow an equals sign or a space
			}
			fmt.Fprintf(&b, "\t'%s%s[%s]%s' \\\n", repeat, name, summary, value)
		}
	}
	return b.String() + "\t'*:expression:()'\n"
}

func fishCompletion() string {
	var b strings.Builder
	fmt.Fprintf(&b, "# %s\ncomplete -c opcalc -f\n", notice)
	for _, f := range cli.Flags() {
		b.WriteString("complete -c opcalc -l " + f.Name)
		if f.Short != "" {
			b.WriteString(" -s " + f.Short)
		}
		if f.Value == "FILE" {
			b.WriteString(" -r -F")
		} else if f.Value != "" {
			fmt.Fprintf(&b, " -x -a '%s'", strings.Join(f.Choices, " "))
		}
		fmt.Fprintf(&b, " -d '%s'\n", f.Summary)
	}
	return b.String()
}
