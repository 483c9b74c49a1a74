package units

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func sized(numerator int64, word string) Definition {
	return Definition{Size: Factor{Ratio: big.NewRat(numerator, 1)}, Words: []WordPower{{word, 1}}}
}

func TestDefinitionsChainInAnyOrder(t *testing.T) {
	keys := []string{"sheet", "ream", "box", "pallet"}
	definitions := []Definition{{}, sized(500, "sheets"), sized(5, "ream"), sized(40, "box")}
	r := rand.New(rand.NewPCG(2, 5))
	for range 30 {
		var set *Set
		for _, i := range r.Perm(len(keys)) {
			var refusal *DefinitionError
			set, refusal = set.With(keys[i], definitions[i])
			if refusal != nil {
				t.Fatal(refusal)
			}
		}
		pallet, sheet := Of(set.Find("pallet")), Of(set.Find("sheet"))
		if pallet.Dimension() != sheet.Dimension() || pallet.In(sheet).Ratio.Cmp(big.NewRat(100_000, 1)) != 0 {
			t.Fatalf("a pallet is %v sheets", pallet.In(sheet))
		}
		if !slices.Equal(set.Keys(), keys) {
			t.Fatalf("the order is %v", set.Keys())
		}
		if _, refusal := set.With("sheet", sized(2, "pallet")); refusal == nil || len(refusal.Circle) != len(keys) {
			t.Fatalf("a circle gives %v", refusal)
		}
	}
}

func TestEachCurrencyIsADimensionOfItsOwn(t *testing.T) {
	var set *Set
	seen := map[Dimension]string{}
	for _, word := range append(strings.Fields(strings.Join(currencyCodes[:], " ")), "$", "£") {
		atom := set.Find(word)
		if other, isSeen := seen[Of(atom).Dimension()]; isSeen || !atom.IsCurrency() {
			t.Errorf("%s is no currency of its own; compare %s", word, other)
		}
		seen[Of(atom).Dimension()] = word
	}
	if seen[Of(set.Sign('€')).Dimension()] != "EUR" || set.Find("SD ") != nil || set.Find("ABC") != nil {
		t.Error("the euro's sign is not its code, or a word that is no code is taken for one")
	}
}
