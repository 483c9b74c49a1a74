package calendar

import "strings"

// abbreviations has a line for each set of abbreviations, with the best-known zones that use them.
// One abbreviation may stand for several offsets, and people write EST in summer too.
const abbreviations = `
ACST ACDT: Australia/Adelaide Australia/Darwin
AEST AEDT AET: Australia/Sydney Australia/Brisbane
AKST AKDT: America/Anchorage
ART: America/Argentina/Buenos_Aires
AST: America/Halifax America/Puerto_Rico Asia/Riyadh
ADT: America/Halifax
AWST: Australia/Perth
BRT: America/Sao_Paulo
BST: Europe/London Asia/Dhaka
CAT: Africa/Maputo Africa/Harare
CET CEST MET MEST MEZ MESZ: Europe/Paris Europe/Berlin Europe/Madrid Europe/Rome
CST: America/Chicago America/Mexico_City America/Havana Asia/Shanghai Asia/Taipei
CDT CT: America/Chicago America/Winnipeg
CHST: Pacific/Guam
COT: America/Bogota
EAT: Africa/Nairobi
EET EEST: Europe/Athens Europe/Helsinki Europe/Kyiv Africa/Cairo
EST: America/New_York America/Toronto America/Panama
EDT ET: America/New_York America/Toronto
GST: Asia/Dubai Atlantic/South_Georgia
HKT: Asia/Hong_Kong
HST HDT: Pacific/Honolulu America/Adak
ICT: Asia/Bangkok Asia/Ho_Chi_Minh
IDT: Asia/Jerusalem
IRST: Asia/Tehran
IST: Asia/Kolkata Asia/Jerusalem Europe/Dublin
JST: Asia/Tokyo
KST: Asia/Seoul
MSK: Europe/Moscow
MST: America/Denver America/Phoenix
MDT MT: America/Denver America/Edmonton
MYT: Asia/Kuala_Lumpur
NPT: Asia/Kathmandu
NST NDT: America/St_Johns
NZST NZDT: Pacific/Auckland
PHT: Asia/Manila
PKT: Asia/Karachi
PST: America/Los_Angeles America/Vancouver Asia/Manila
PDT PT: America/Los_Angeles America/Vancouver
SAST: Africa/Johannesburg
SGT: Asia/Singapore
SST: Pacific/Pago_Pago Asia/Singapore
TRT: Europe/Istanbul
WAT: Africa/Lagos
WET WEST: Europe/Lisbon Atlantic/Canary
WIB: Asia/Jakarta
WITA: Asia/Makassar
WIT: Asia/Jayapura`

// ZonesFor returns the zones that an abbreviation such as IST may mean, in any letter case.
// It returns nil for any other word.
func ZonesFor(abbreviation string) []string {
	for line := range strings.Lines(abbreviations) {
		words, zones, _ := strings.Cut(line, ":")
		for word := range strings.FieldsSeq(words) {
			if strings.EqualFold(word, abbreviation) {
				return strings.Fields(zones)
			}
		}
	}
	return nil
}
