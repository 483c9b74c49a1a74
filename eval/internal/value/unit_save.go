package value

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/eval/internal/units"
)

// A saved session knows a unit by a word after OwnPrefix. For most that is their name. These
// are for the others.
const (
	// shownAs joins the symbol of a unit to another's name, by which it is shown. An interval on
	// the Celsius scale is __deltaC_as_K.
	shownAs = "_as_"
	// ownUnit comes before the name of a declared unit or a code, which may hide one in the table.
	ownUnit = "unit_"
	// leadingSign and trailingSign come before the code point of a currency sign, in base 16,
	// since the sign itself may have been declared as an operator. "$" is __sign_24.
	leadingSign  = "sign_"
	trailingSign = "trailing_sign_"
)

// SavedWord returns the word by which a saved session knows a unit.
func SavedWord(a *units.Atom) string {
	sign, _ := utf8.DecodeRuneInString(a.Name)
	switch {
	case a.IsSign() && a.Trails:
		return trailingSign + strconv.FormatInt(int64(sign), 16)
	case a.IsSign():
		return leadingSign + strconv.FormatInt(int64(sign), 16)
	case a.IsOwn():
		return ownUnit + a.Name
	}
	switch typed := units.Find(a.Name); {
	case typed == nil || a.Symbol == clockSymbol:
		return a.Symbol
	case typed.Symbol != a.Symbol:
		return a.Symbol + shownAs + a.Name
	}
	return a.Name
}

// SavedUnit is the reverse of SavedWord, for the words that units.Find does not know. It
// returns nil for any other.
func SavedUnit(word string, set *units.Set) *units.Atom {
	if word == clockSymbol {
		return clockUnit()[0].Atom
	}
	if name, isOwn := strings.CutPrefix(word, ownUnit); isOwn && name != "" {
		return set.Own(name)
	}
	if sign, isSign := savedSign(word, leadingSign); isSign {
		return set.Sign(sign)
	}
	if sign, isSign := savedSign(word, trailingSign); isSign {
		return set.Sign(sign).Trailing()
	}
	symbol, name, _ := strings.Cut(word, shownAs)
	unit, shown := units.Find(symbol), units.Find(name)
	if unit == nil || shown == nil || !units.Of(unit).Equals(units.Of(shown)) {
		return nil
	}
	return unit.Renamed(name, unit.Symbol)
}

func savedSign(word, prefix string) (sign rune, isSign bool) {
	digits, found := strings.CutPrefix(word, prefix)
	point, err := strconv.ParseInt(digits, 16, 32)
	return rune(point), found && err == nil && unicode.Is(unicode.Sc, rune(point))
}
