package units

// A row defines one unit.
type row struct {
	symbols string // separated by spaces; the first is ASCII, and stands for those that are not
	names   string // likewise; each also has a plural in "s", unless one follows a "/"
	// definition is a product of a number, "pi", and powers of earlier units. It is exact.
	// A base unit has a "!" and the name of its dimension.
	definition string
	traits     traits
}

type traits uint8

const (
	metric   traits = 1 << iota // takes every SI prefix
	large                       // takes the SI prefixes from kilo up
	binary                      // takes the binary prefixes
	compound                    // is taken apart when a part cancels, as in mph * h
)

// A group is the rows under one heading of the listing.
type group struct {
	heading string
	rows    []row
}

// table has every unit. The factors are those of the SI Brochure (2019), the
// international yard and pound agreement (1959), the UK Weights and Measures Act
// (1985), NIST Handbook 44 and the IAU's resolutions of 2012 and 2015. The dalton alone
// is measured, and has the value of CODATA 2022.
var table = []group{
	{"length", []row{
		{"m", "metre meter", "!length", metric},
		{"in", "inch/inches", "0.0254 m", 0},
		{"ft", "foot/feet", "12 in", 0},
		{"yd yds", "yard", "3 ft", 0},
		{"mi", "mile", "1760 yd", 0},
		{"thou", "", "0.001 in", 0},
		{"", "point", "1/72 in", 0},
		{"", "pica", "12 point", 0},
		{"", "hand", "4 in", 0},
		{"", "rod", "5.5 yd", 0},
		{"", "chain", "22 yd", 0},
		{"", "furlong", "220 yd", 0},
		{"", "fathom", "6 ft", 0},
		{"nmi NM", "nauticalmile", "1852 m", 0},
		{"", "micron", "1e-6 m", 0},
		{"angstrom Å \u212b", "angstrom", "1e-10 m", 0},
		{"au AU", "astronomicalunit", "149597870700 m", 0},
		{"", "lightsecond", "299792458 m", 0},
		{"", "lightminute", "60 lightsecond", 0},
		{"ly", "lightyear", "9460730472580800 m", large},
		{"pc", "parsec", "648000 pi^-1 au", large},
	}},
	{"mass", []row{
		{"g", "gram gramme", "!mass", metric},
		{"mcg", "", "ug", 0},
		{"t", "tonne metricton", "1000 kg", 0},
		{"", "kilotonne", "1000 t", 0},
		{"Mt", "megatonne", "1e6 t", 0},
		{"Gt", "gigatonne", "1e9 t", 0},
		{"lb lbs lbm", "pound", "0.45359237 kg", 0},
		{"oz", "ounce", "1/16 lb", 0},
		{"st", "stone", "14 lb", 0},
		{"", "grain", "1/7000 lb", 0},
		{"", "dram", "1/16 oz", 0},
		{"ozt troyoz", "troyounce", "480 grain", 0},
		{"dwt", "pennyweight", "24 grain", 0},
		{"", "troypound", "12 ozt", 0},
		{"ct", "carat", "0.2 g", 0},
		{"uston", "shortton", "2000 lb", 0},
		{"ukton", "longton", "2240 lb", 0},
		{"uscwt", "", "100 lb", 0},
		{"ukcwt", "", "112 lb", 0},
		{"Da amu", "dalton", "1.66053906892e-27 kg", large},
	}},
	{"time", []row{
		{"s", "second", "!time", metric},
		{"sec secs", "", "s", 0},
		{"msec", "", "ms", 0},
		{"usec", "", "us", 0},
		{"min mins", "minute", "60 s", 0},
		{"h hr hrs", "hour", "60 min", 0},
		{"d", "day", "24 h", 0},
		{"wk wks", "week", "7 d", 0},
		{"", "fortnight", "14 d", 0},
		{"", "julianyear", "365.25 d", 0},
	}},
	{"calendar", []row{
		{"mo", "month", "!calendar time", 0},
		{"yr yrs", "year", "12 mo", 0},
		{"", "decade", "10 yr", 0},
		{"", "century/centuries", "100 yr", 0},
		{"", "millennium/millennia", "1000 yr", 0},
	}},
	{"area", []row{
		{"ha", "hectare", "10000 m^2", 0},
		{"", "acre", "4840 yd^2", 0},
		{"sqm", "", "m^2", compound},
		{"sqkm", "", "km^2", compound},
		{"sqin", "", "in^2", compound},
		{"sqft", "", "ft^2", compound},
		{"sqyd", "", "yd^2", compound},
		{"sqmi", "", "mi^2", compound},
	}},
	{"volume", []row{
		{"L l ℓ", "litre liter", "0.001 m^3", metric},
		{"cc", "", "cm^3", compound},
		{"cuin", "", "in^3", compound},
		{"cuft", "", "ft^3", compound},
		{"", "boardfoot/boardfeet", "144 in^3", 0},
		{"usgal", "usgallon", "231 in^3", 0},
		{"usqt", "usquart", "1/4 usgal", 0},
		{"uspt", "uspint", "1/8 usgal", 0},
		{"", "uscup", "1/16 usgal", 0},
		{"usfloz", "usfluidounce", "1/128 usgal", 0},
		{"ustbsp", "ustablespoon", "1/2 usfloz", 0},
		{"ustsp", "usteaspoon", "1/6 usfloz", 0},
		{"ukgal impgal", "ukgallon imperialgallon", "4.54609 L", 0},
		{"ukqt", "ukquart", "1/4 ukgal", 0},
		{"ukpt", "ukpint imperialpint", "1/8 ukgal", 0},
		{"ukfloz", "ukfluidounce", "1/160 ukgal", 0},
		{"", "metriccup", "250 mL", 0},
		{"metrictbsp", "", "15 mL", 0},
		{"metrictsp", "", "5 mL", 0},
		{"bbl", "barrel", "42 usgal", 0},
		{"", "usbushel", "2150.42 in^3", 0},
		{"", "ukbushel", "8 ukgal", 0},
	}},
	{"speed and rate", []row{
		{"mph", "", "mi h^-1", compound},
		{"kph kmh", "", "km h^-1", compound},
		{"kn kts", "knot", "nmi h^-1", compound},
		{"Hz", "hertz/hertz", "s^-1", metric},
		{"bpm", "", "min^-1", compound},
		{"cfm", "", "ft^3 min^-1", compound},
		{"usmpg", "", "mi usgal^-1", compound},
		{"ukmpg", "", "mi ukgal^-1", compound},
	}},
	{"angle", []row{
		{"rad", "radian", "!angle", metric},
		{"deg °", "degree", "1/180 pi rad", 0},
		{"arcmin", "arcminute", "1/60 deg", 0},
		{"arcsec", "arcsecond", "1/60 arcmin", 0},
		{"gon grad", "gradian", "0.9 deg", 0},
		{"rev", "revolution turn", "360 deg", 0},
		{"rpm", "", "rev min^-1", compound},
		{"sr", "steradian", "rad^2", metric},
	}},
	{"force", []row{
		{"N", "newton", "kg m s^-2", metric},
		{"kgf", "kilogramforce", "9.80665 N", 0},
		{"lbf", "poundforce", "9.80665 lb m s^-2", 0},
		{"kip", "kip", "1000 lbf", 0},
		{"", "slug", "lbf s^2 ft^-1", 0},
		{"dyn", "dyne", "1e-5 N", 0},
	}},
	{"pressure", []row{
		{"Pa", "pascal", "N m^-2", metric},
		{"bar", "bar", "100000 Pa", metric},
		{"atm", "atmosphere", "101325 Pa", 0},
		{"Torr", "torr/torr", "1/760 atm", metric},
		{"mmHg", "", "133.322387415 Pa", 0},
		{"inHg", "", "25.4 mmHg", 0},
		{"mmH2O", "", "9.80665 Pa", 0},
		{"cmH2O", "", "10 mmH2O", 0},
		{"inH2O", "", "25.4 mmH2O", 0},
		{"psi", "", "lbf in^-2", compound},
		{"ksi", "", "kip in^-2", compound},
		{"psf", "", "lbf ft^-2", compound},
	}},
	{"energy and power", []row{
		{"J", "joule", "N m", metric},
		{"Nm", "", "N m", compound},
		{"ftlbf ftlb lbft", "footpound poundfoot/poundfeet", "ft lbf", compound},
		{"inlbf inlb", "inchpound", "in lbf", compound},
		{"W", "watt", "J s^-1", metric},
		{"Wh", "watthour", "W h", metric | compound},
		{"eV", "electronvolt", "1.602176634e-19 J", metric},
		{"cal", "calorie", "4.184 J", 0},
		{"kcal Cal", "kilocalorie Calorie", "1000 cal", 0},
		{"Btu BTU btu", "", "1055.05585262 J", 0},
		{"MMBtu", "", "1e6 Btu", 0},
		{"", "ustherm", "105480400 J", 0},
		{"", "ectherm", "105506000 J", 0},
		{"erg", "erg", "1e-7 J", 0},
		{"hp", "horsepower/horsepower", "550 ft lbf s^-1", 0},
		{"metrichp", "", "75 kgf m s^-1", 0},
	}},
	{"temperature", []row{
		{"K", "kelvin", "!temperature", metric},
		{"degC °C ℃", "celsius/celsius centigrade/centigrade", "K", 0},
		{"degF °F ℉", "fahrenheit/fahrenheit", "5/9 K", 0},
		{"degR", "rankine/rankine", "5/9 K", 0},
		{"deltaC", "", "K", 0},
		{"deltaF", "", "5/9 K", 0},
	}},
	{"electricity", []row{
		{"A", "ampere amp", "!current", metric},
		{"C", "coulomb", "A s", metric},
		{"Ah", "amperehour amphour", "A h", metric | compound},
		{"V", "volt", "W A^-1", metric},
		{"VA", "", "V A", metric | compound},
		{"ohm Ω \u2126", "ohm", "V A^-1", metric},
		{"S", "siemens/siemens", "A V^-1", metric},
		{"F", "farad", "C V^-1", metric},
		{"Wb", "weber", "V s", metric},
		{"H", "henry/henries", "Wb A^-1", metric},
		{"T", "tesla", "Wb m^-2", metric},
		{"", "gauss/gauss", "1e-4 T", 0},
	}},
	{"light, matter and radiation", []row{
		{"cd", "candela", "!luminous intensity", metric},
		{"lm", "lumen", "cd sr", metric},
		{"lx", "lux/lux", "lm m^-2", metric},
		{"mol", "mole", "!amount of substance", metric},
		{"", "molar/molar", "mol L^-1", compound},
		{"mM", "millimolar/millimolar", "mmol L^-1", compound},
		{"uM µM μM", "micromolar/micromolar", "umol L^-1", compound},
		{"nM", "nanomolar/nanomolar", "nmol L^-1", compound},
		{"pM", "picomolar/picomolar", "pmol L^-1", compound},
		{"kat", "katal", "mol s^-1", metric},
		{"Bq", "becquerel", "s^-1", metric},
		{"Ci", "curie", "3.7e10 Bq", metric},
		{"Gy", "gray", "J kg^-1", metric},
		{"Sv", "sievert", "J kg^-1", metric},
	}},
	{"data", []row{
		{"bit", "bit", "!data", large | binary},
		{"", "nibble", "4 bit", 0},
		{"B byte", "byte octet", "8 bit", large | binary},
		{"bps", "", "bit s^-1", large | compound},
		{"Bps", "", "B s^-1", large | compound},
	}},
}

// zeros has the units whose scale does not start at absolute zero: how many degrees
// below its own zero that is, and the unit in which a difference on it is measured.
var zeros = [...]struct{ symbol, offset, difference string }{
	{"degC", "273.15", "deltaC"},
	{"degF", "459.67", "deltaF"},
}

// A prefix multiplies a unit by a power of ten, or of two if it is binary.
type prefix struct {
	symbols, name string
	power         int
	class         traits // a unit takes it if it has any of these
}

var prefixes = [...]prefix{
	{"q", "quecto", -30, metric}, {"r", "ronto", -27, metric}, {"y", "yocto", -24, metric},
	{"z", "zepto", -21, metric}, {"a", "atto", -18, metric}, {"f", "femto", -15, metric},
	{"p", "pico", -12, metric}, {"n", "nano", -9, metric}, {"u µ μ", "micro", -6, metric},
	{"m", "milli", -3, metric}, {"c", "centi", -2, metric}, {"d", "deci", -1, metric},
	{"da", "deca", 1, metric}, {"h", "hecto", 2, metric},
	{"k", "kilo", 3, metric | large}, {"M", "mega", 6, metric | large}, {"G", "giga", 9, metric | large},
	{"T", "tera", 12, metric | large}, {"P", "peta", 15, metric | large}, {"E", "exa", 18, metric | large},
	{"Z", "zetta", 21, metric | large}, {"Y", "yotta", 24, metric | large},
	{"R", "ronna", 27, metric | large}, {"Q", "quetta", 30, metric | large},
	{"Ki", "kibi", 10, binary}, {"Mi", "mebi", 20, binary}, {"Gi", "gibi", 30, binary},
	{"Ti", "tebi", 40, binary}, {"Pi", "pebi", 50, binary}, {"Ei", "exbi", 60, binary},
	{"Zi", "zebi", 70, binary}, {"Yi", "yobi", 80, binary},
}

// ambiguous has the words with several common meanings, and a unit for each meaning.
var ambiguous = [...]struct{ words, choices string }{
	{"gal gallon gallons", "usgal ukgal"},
	{"qt quart quarts", "usquart ukquart"},
	{"pint pints", "uspint ukpint"},
	{"pt", "uspint ukpint point"},
	{"floz fluidounce fluidounces", "usfloz ukfloz"},
	{"cup cups", "uscup metriccup"},
	{"tbsp tablespoon tablespoons", "ustbsp metrictbsp"},
	{"tsp teaspoon teaspoons", "ustsp metrictsp"},
	{"ton tons", "tonne uston ukton"},
	{"cwt hundredweight", "uscwt ukcwt"},
	{"bushel bushels", "usbushel ukbushel"},
	{"therm therms", "ustherm ectherm"},
	{"mil mils", "thou mL mrad million"},
	{"mpg", "usmpg ukmpg"},
	{"kt", "knot kilotonne"},
	{"PS", "metrichp petasiemens"},
	{"KB", "kB KiB"},
	{"kb Kb", "kbit kB KiB"},
	{"mb Mb mB", "Mbit MB MiB"},
	{"gb Gb", "Gbit GB GiB"},
	{"tb Tb", "Tbit TB TiB"},
	{"mhz", "MHz mHz"},
	{"mbps", "Mbps MBps"},
	{"gbps", "Gbps GBps"},
	{"kib Kib", "Kibit KiB"},
	{"mib Mib", "Mibit MiB"},
	{"gib Gib", "Gibit GiB"},
	{"tib Tib", "Tibit TiB"},
}

// variants has the spellings that break the rules of letter case or of prefixes, but that are
// common and have one meaning. "mw" is not among them, since it could be mW or MW.
var variants = [...]struct{ words, unit string }{
	{"Km KM kms", "km"}, {"CM cms", "cm"}, {"Kg KG kgs kilo kilos", "kg"}, {"gm gms", "g"}, {"LB LBS", "lb"},
	{"ltr", "L"}, {"MPH", "mph"}, {"KPH kmph", "kph"}, {"RPM rpms", "rpm"}, {"BPM", "bpm"}, {"CFM", "cfm"},
	{"PSI", "psi"}, {"kpa KPa", "kPa"}, {"hpa", "hPa"}, {"mmhg", "mmHg"}, {"HP", "hp"}, {"BTUs btus", "Btu"},
	{"kw KW", "kW"}, {"kwh KWh KWH Kwh kWH", "kWh"}, {"wh", "Wh"}, {"mah", "mAh"}, {"kj KJ", "kJ"},
	{"ftlbs", "ftlbf"}, {"Kcal kcals", "kcal"}, {"hz", "Hz"}, {"khz KHz", "kHz"}, {"Mhz", "MHz"}, {"ghz Ghz", "GHz"},
	{"Kbps", "kbps"}, {"kilohm kilohms Kohm kOhm", "kohm"}, {"megohm megohms MOhm", "Mohm"},
}

// scales has the words that multiply a number, each with the numeral of its factor. The lexer
// knows these words too, in isScaleWord.
var scales = [...]struct{ words, factor string }{
	{"k thousand", "1000"}, {"M million", "1000000"}, {"G billion", "1000000000"}, {"trillion", "1000000000000"},
	{"dozen dozens", "12"}, {"ppm", "1e-6"}, {"ppb", "1e-9"},
}

// dimensionNames has words for the dimensions that messages name, beyond the base ones.
var dimensionNames = [...]struct{ name, definition string }{
	{"area", "m^2"}, {"volume", "m^3"}, {"speed", "m s^-1"}, {"acceleration", "m s^-2"}, {"frequency", "Hz"},
	{"force", "N"}, {"pressure", "Pa"}, {"energy", "J"}, {"power", "W"}, {"charge", "C"}, {"voltage", "V"},
	{"resistance", "ohm"}, {"capacitance", "F"}, {"data rate", "bps"}, {"angular speed", "rpm"},
}
