package workbench

import (
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A choice is something that a word of the command selects.
type choice interface{ name() string }

func names[C choice](choices []C) []string {
	var list []string
	for _, c := range choices {
		list = append(list, c.name())
	}
	return list
}

// find returns the choice that a word selects. It is lenient about case and about how a
// method is spelled: slr, SLR(1) and slr1 are one.
func find[C choice](choices []C, word string) (found C, ok bool) {
	word = strings.NewReplacer("(", "", ")", "").Replace(strings.ToLower(word))
	switch word {
	case "slr1", "lalr1":
		word = strings.TrimSuffix(word, "1")
	case "clr", "clr1": // canonical LR
		word = "lr1"
	}
	for _, c := range choices {
		if c.name() == word {
			return c, true
		}
	}
	return found, false
}

// choose takes the next word, which must select one of the choices.
func choose[C choice](c *call, what string, choices []C) (C, error) {
	word := c.word()
	found, ok := find(choices, word)
	if ok {
		return found, nil
	}
	list := "use " + draw.OneOf(names(choices))
	if word == "" {
		return found, c.fault(syntaxError, "the "+what+" is missing", list)
	}
	hint := eval.DidYouMean(word, names(choices))
	if hint == "" {
		hint = list
	}
	return found, c.fault(nameError, "there is no "+what+" '"+lexer.Excerpt(word)+"'", hint)
}

// chooseLast is choose for the word that ends a command.
func chooseLast[C choice](c *call, what string, choices []C) (C, error) {
	found, err := choose(c, what, choices)
	if err != nil {
		return found, err
	}
	return found, c.done()
}
