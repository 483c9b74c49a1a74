package units

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A currency is a dimension of its own until the user gives a rate for it. It is written as a
// sign or as a code. Only the euro's sign is one with its code, since "$", "£" and "¥" each
// stand for several currencies.

// currencyCodes are the codes of ISO 4217 for money that is or lately was in use, by how many
// decimals an amount has. golang.org/x/text/currency knows them too, but it imports a package
// of languages whose tables add to the start-up of every run.
var currencyCodes = [...]string{
	0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF",
	2: "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD " +
		"CAD CDF CHF CNY COP CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD " +
		"GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL " +
		"MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK " +
		"PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB " +
		"TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VES WST XCD XCG YER ZAR ZMW ZWG",
	3: "BHD IQD JOD KWD LYD OMR TND",
}

// casualCodes are known in lower case too. Most others would be ordinary words there.
const casualCodes = "aud brl cad chf cny czk dkk eur gbp hkd huf inr jpy krw mxn nok nzd pln sek sgd usd zar"

// isSign reports whether word is one currency sign.
func isSign(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	return size == len(word) && unicode.Is(unicode.Sc, r)
}

// codeDecimals returns how many decimals the currency of a code has, and reports whether it is one.
func codeDecimals(word string) (int, bool) {
	const codeLength = 3
	for decimals, codes := range currencyCodes {
		if len(word) == codeLength && strings.Contains(codes, word) && !strings.Contains(word, " ") {
			return decimals, true
		}
	}
	return 0, false
}

// currencyKey returns the one name of the currency that word spells, or "" if it is none.
func currencyKey(word string) string {
	switch word {
	case "€", "euro", "euros":
		return "EUR"
	case "dollar", "dollars":
		return "$"
	}
	if _, isCode := codeDecimals(word); isCode || isSign(word) {
		return word
	}
	if hasWord(casualCodes, word) {
		return strings.ToUpper(word)
	}
	return ""
}

// IsCurrency reports whether a is an amount of money.
func (a *Atom) IsCurrency() bool {
	return len(a.own) == 1 && a.own[0].isCurrency && a.own[0].power == 1 && a.dimension.base == Dimension{}.base
}

// IsSign reports whether a is a currency that is written as its sign.
func (a *Atom) IsSign() bool { return a.own != nil && isSign(a.Name) }

// BaseCurrency returns the name of the currency in which the rate of a is given in the end, or
// "" if a is no currency.
func (a *Atom) BaseCurrency() string {
	if a == nil || !a.IsCurrency() {
		return ""
	}
	return a.own[0].key
}

// Decimals returns the least and the most decimals with which an amount of the currency a is
// shown in short. A sign such as "¥" may stand for a currency without cents.
func (a *Atom) Decimals() (least, most int) {
	const cents = 2
	if decimals, isCode := codeDecimals(a.key); isCode {
		return decimals, decimals
	}
	if a.IsSign() && !strings.Contains("¥₩₫₲¢₿", a.Name) || a.key == "$" {
		return cents, cents
	}
	return 0, cents
}

// Trailing returns the sign a as it is written after its number, as in 12,50 €.
func (a *Atom) Trailing() *Atom {
	trailing := *a
	trailing.Trails = true
	return &trailing
}

// HasCurrency reports whether any term of u is a currency.
func (u Unit) HasCurrency() bool {
	return slices.ContainsFunc(u, func(t Term) bool { return t.IsCurrency() })
}

// SplitCurrency returns the terms of u that are currencies, and the others.
func (u Unit) SplitCurrency() (currency, rest Unit) {
	for _, t := range u {
		if t.IsCurrency() {
			currency = append(currency, t)
		} else {
			rest = append(rest, t)
		}
	}
	return currency, rest
}

// CurrencyWords returns the currencies that are worth offering.
func CurrencyWords() []string { return strings.Fields(strings.ToUpper(casualCodes)) }
