package command

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A unitList is the view of :units.
type unitList struct {
	units    []eval.Unit
	detailed bool
}

func listUnits(c *call, env *eval.Env) (draw.View, *lexer.Error) {
	word := uncommented(c.arguments)
	list := unitList{eval.Units(word), word != ""}
	if own := env.OwnUnits(); word == "" {
		list.units = append(list.units, own...)
	} else if word == "own" || slices.Contains(ownUnitNames(env), word) || len(list.units) == 0 && env.IsUnit(word) {
		list.units = own
	}
	if len(list.units) == 0 {
		return nil, c.nameFault(c.arguments, "there is no unit or kind of unit '"+lexer.Excerpt(word)+"'",
			":units lists them all")
	}
	return list, nil
}

// Text writes a line for each heading, or in detail a line for each unit.
func (list unitList) Text(_ context.Context, p *draw.Page) {
	var rows [][]string
	if list.detailed {
		for _, u := range list.units {
			rows = append(rows, []string{strings.Join(spellingsOn(p, u), " "), u.Definition, u.Prefixes})
		}
		p.Table([]string{"unit", "is exactly", "prefixes"}, rows)
		return
	}
	for i, u := range list.units {
		if i == 0 || u.Heading != list.units[i-1].Heading {
			rows = append(rows, []string{u.Heading, ""})
		}
		row := rows[len(rows)-1]
		row[1] = strings.TrimSpace(row[1] + " " + spellingsOn(p, u)[0])
	}
	rows = append(rows, []string{"money", "any currency sign, and codes such as USD and EUR"})
	rows = append(rows, []string{"scales", "k M G thousand million billion trillion dozen ppm ppb"})
	p.Table(nil, rows)
	p.Prose("Names, plurals and prefixes work too. For definitions, try :units length or :units kWh.")
}

// spellingsOn returns the symbols and names of u that the page can show.
func spellingsOn(p *draw.Page, u eval.Unit) []string {
	words := slices.Compact(slices.Concat(u.Symbols, u.Names))
	return slices.DeleteFunc(words, func(word string) bool {
		return p.ASCII && strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII })
	})
}

// JSON writes the member "units".
func (list unitList) JSON(_ context.Context, j *draw.JSON) {
	j.Key("units").Array(func() {
		for _, u := range list.units {
			j.Object(func() {
				j.Key("group").String(u.Heading)
				j.Key("symbols").Strings(u.Symbols)
				j.Key("names").Strings(u.Names)
				j.Key("definition").String(u.Definition)
				j.Key("prefixes").String(u.Prefixes)
			})
		}
	})
}

// unitHeadings returns the first word of each heading, for completion.
func unitHeadings() []string {
	var words []string
	for _, u := range eval.Units("") {
		first, _, _ := strings.Cut(u.Heading, " ")
		words = append(words, strings.TrimSuffix(first, ","))
	}
	return slices.Compact(words)
}

// A unitPlace says whether a unit can follow some text.
type unitPlace uint8

const (
	noUnit      unitPlace = iota
	afterNumber           // a unit can, and so can a name
	afterTo               // only a unit or a form can
)

// placeAfter goes by the text alone, since a line that is being typed may not be readable.
func placeAfter(env *eval.Env, text string) unitPlace {
	// Step back over the start of a compound, such as the "kg*m/" of kg*m/s, or the "ft+" of ft+in.
	inCompound, inSum := false, false
	for text != "" && strings.ContainsAny(text[len(text)-1:], "/*+") {
		inSum = inSum || strings.HasSuffix(text, "+")
		factor := strings.TrimRight(text[:len(text)-1], "^-0123456789²³")
		word := lastWord(factor)
		if !env.IsUnit(word) || env.HasVariable(word) {
			return noUnit
		}
		text, inCompound = strings.TrimSuffix(factor, word), true
	}
	trimmed := strings.TrimRight(text, " ")
	word := strings.ToLower(lastWord(trimmed))
	switch {
	case word == "to" || word == "in" || word == "per" && !inSum:
		return afterTo
	case strings.HasSuffix(trimmed, "->") || strings.HasSuffix(trimmed, "→"):
		return afterTo
	case inSum || trimmed == "" || word != "" || !strings.ContainsAny(trimmed[len(trimmed)-1:], "0123456789)"):
		return noUnit
	case inCompound:
		return afterTo
	}
	return afterNumber
}
