package cell

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// currencyCodes are those of ISO 4217, with the commonest unofficial ones.
const currencyCodes = " AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTC" +
	" BTN BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB ETH EUR FJD FKP GBP GEL" +
	" GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD" +
	" KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR" +
	" NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RMB RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN" +
	" SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW "

// IsCurrencyCode reports whether text is a code such as USD.
func IsCurrencyCode(text string) bool {
	return len(text) == len("USD") && strings.Contains(currencyCodes, " "+text+" ")
}

// isCurrency reports whether text is a currency's code, its abbreviation, or its sign,
// which may follow the letters of a country, as in HK$.
func isCurrency(text string) bool {
	switch text {
	case "kr", "kr.", "Kr", "Fr.", "SFr.", "Rs", "Rs.", "Rp", "RM", "TL", "zł", "Kč", "Ft", "lei",
		"руб.", "руб", "грн", "лв", "円", "元", "원":
		return true
	}
	sign, size := utf8.DecodeLastRuneInString(text)
	if !unicode.Is(unicode.Sc, sign) {
		return IsCurrencyCode(text)
	}
	country := text[:len(text)-size]
	return len(country) <= len("US") && strings.TrimFunc(country, unicode.IsUpper) == ""
}

// CurrencyName gives one name to the spellings that surely mean one currency. The
// dollar sign is not among them, since many currencies use it.
func CurrencyName(currency string) string {
	switch currency {
	case "€":
		return "EUR"
	case "£":
		return "GBP"
	case "₹":
		return "INR"
	case "US$":
		return "USD"
	}
	return currency
}

// isUnit reports whether text, after a number, can be passed over as its unit. A word
// that changes the number, as in 5k, 2 million or the 100 CR of a ledger, cannot.
func isUnit(text string) bool {
	const longest = 16
	first, _ := utf8.DecodeRuneInString(text)
	if len(text) > longest || !unicode.IsLetter(first) && !strings.ContainsRune("°℃℉", first) {
		return false
	}
	word := strings.TrimSuffix(strings.ToLower(text), ".")
	if text == "M" || text == "MM" || text == "B" || changesNumber(word) || isCalendarWord(word) {
		return false
	}
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !strings.ContainsRune("°℃℉²³/.", r)
	})
}

func changesNumber(word string) bool {
	switch strings.TrimSuffix(word, "s") {
	case "k", "mn", "bn", "tn", "mio", "mrd", "tsd", "mln", "hundred", "thousand", "million", "billion", "trillion",
		"mil", "millionen", "milliarden", "millones", "тыс", "млн", "млрд", "lac",
		"lakh", "crore", "dozen", "万", "萬", "億", "亿", "千", "만", "cr", "dr", "credit", "debit",
		"e", "pi", "π", "percent", "pct":
		return true
	}
	return false
}
