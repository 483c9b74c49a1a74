package calendar

import (
	"path"
	"strings"
)

// otherPlaces are well-known places that no zone is named after, each before its zone.
const otherPlaces = `
Beijing:Asia/Shanghai China:Asia/Shanghai Shenzhen:Asia/Shanghai Hanoi:Asia/Ho_Chi_Minh Osaka:Asia/Tokyo
India:Asia/Kolkata Mumbai:Asia/Kolkata Delhi:Asia/Kolkata New_Delhi:Asia/Kolkata Bangalore:Asia/Kolkata
Bengaluru:Asia/Kolkata Chennai:Asia/Kolkata Abu_Dhabi:Asia/Dubai Cape_Town:Africa/Johannesburg
UK:Europe/London Germany:Europe/Berlin Munich:Europe/Berlin Frankfurt:Europe/Berlin France:Europe/Paris
Barcelona:Europe/Madrid Milan:Europe/Rome Geneva:Europe/Zurich Wellington:Pacific/Auckland
San_Francisco:America/Los_Angeles Seattle:America/Los_Angeles Dallas:America/Chicago Houston:America/Chicago
Atlanta:America/New_York Boston:America/New_York Miami:America/New_York Rio_de_Janeiro:America/Sao_Paulo`

// places yields each place with the name of its zone: the city of every zone, and then otherPlaces.
func places(yield func(place, zone string) bool) {
	for entry := range strings.FieldsSeq(zoneNames + otherPlaces) {
		place, zone, isOther := strings.Cut(entry, ":")
		if !isOther {
			place, zone = path.Base(entry), entry
		}
		if !yield(place, zone) {
			return
		}
	}
}

// Places returns the places that ZoneOfPlace knows.
func Places() (names []string) {
	for place := range places {
		names = append(names, place)
	}
	return names
}

// ZoneOfPlace returns the name of the zone of a place such as Tokyo or Mumbai, in any letter case,
// or "". It serves only to suggest that name.
func ZoneOfPlace(name string) string {
	for place, zone := range places {
		if strings.EqualFold(place, name) {
			return zone
		}
	}
	return ""
}
