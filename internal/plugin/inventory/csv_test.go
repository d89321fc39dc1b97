package inventory

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// netBoxExport has the titles of NetBox's table of devices.
const netBoxExport = `Name,Status,Tenant,Site,Rack,Role,Manufacturer,Type,IP Address,ID,Platform,Serial number,IPv4 Address,IPv6 Address,OOB IP,Comments,Tags
pe2.zrh,Active,,Zürich 1,R 12,Provider Edge,Nokia,7750 SR-1,2001:db8::2/64,8,SR OS,NS22,192.0.2.2/24,2001:db8::2/64,198.51.100.2/24,"Two lines,
and a ""quote""","ring-a,Gold tier"
CORE1,Planned,,Frankfurt,,Core,Cisco,ASR 9904,192.0.2.1/24,7,IOS XR,FOX1,192.0.2.1/24,,198.51.100.1/24,,
`

func TestANetBoxExport(t *testing.T) {
	found := read(t, netBoxExport, Options{})
	wantRouters(t, found,
		"core1 192.0.2.1:57400 manufacturer=Cisco,platform=IOS-XR,role=Core,site=Frankfurt,status=Planned,type=ASR-9904",
		"pe2.zrh [2001:db8::2]:57400 manufacturer=Nokia,platform=SR-OS,rack=R-12,role=Provider-Edge,site=Zurich-1,status=Active,"+
			"tag/Gold-tier=true,tag/ring-a=true,type=7750-SR-1")
	wantNote(t, found, "Comments, ID, OOB IP, Serial number")

	core := read(t, netBoxExport, Options{AddressColumn: "oob_ip", Labels: []string{"serial number"}}).Routers[0]
	if core.Address != "198.51.100.1:57400" || core.Labels["serial-number"] != "FOX1" {
		t.Errorf("with other columns: %+v", core)
	}
	wantRefusal(t, netBoxExport, Options{Labels: []string{"serial"}}, "no column or variable called serial")
	wantRefusal(t, netBoxExport+"r3,Active\n", Options{}, "line 5: r3: it has no address")
}

func TestASheetIsReadHoweverItWasSaved(t *testing.T) {
	const sheet = "name,site,address,role\nr1,Zürich,192.0.2.1,\nr2,,192.0.2.2,core\n"
	encoded := func(e encoding.Encoding) string {
		content, _ := e.NewEncoder().String(sheet)
		return content
	}
	for how, content := range map[string]string{
		"with a byte-order mark":   "\ufeff" + sheet,
		"as UTF-16":                encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"as UTF-16 with no mark":   encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"as UTF-32":                encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"as Windows-1252":          encoded(charmap.Windows1252),
		"with one stray byte":      sheet + "#\xe9\n",
		"with decomposed accents":  strings.ReplaceAll(sheet, "ü", "u\u0308"),
		"with carriage returns":    strings.ReplaceAll(sheet, "\n", "\r"),
		"with semicolons":          "sep=;\r\n" + strings.ReplaceAll(sheet, ",", ";"),
		"with tabs":                strings.ReplaceAll(sheet, ",", "\t"),
		"with bars":                strings.ReplaceAll(sheet, ",", "|"),
		"with spaces":              strings.ReplaceAll(sheet, ",", "\u00a0, "),
		"with a title":             "Router,,,\nExported: 19\" racks\n,,,\n" + sheet + ",,,\n",
		"with empty columns":       "," + strings.ReplaceAll(sheet, "\n", ",,\n,"),
		"with no last empty cells": strings.ReplaceAll(sheet, ",\n", "\n"),
		"with comments":            "# name, address\n" + sheet + "#r3,,192.0.2.3,\n",
		"with a commented header":  "# " + sheet,
		"joined from two":          strings.Replace(sheet, "r2", "\ufeffname,site,address,role\nr2", 1),
	} {
		t.Run(how, func(t *testing.T) {
			wantRouters(t, read(t, content, Options{}), "r1 192.0.2.1:57400 site=Zurich", "r2 192.0.2.2:57400 role=core")
		})
	}
	wantNote(t, read(t, encoded(charmap.Windows1252), Options{}), "Windows-1252")
}

func TestColumnsAreChosenByTheirTitles(t *testing.T) {
	for content, want := range map[string]string{
		"Hostname,Mgmt IP\nr1,192.0.2.1":                         "r1 192.0.2.1:57400",
		"name,hostname\nr1,r1.example.net":                       "r1 r1.example.net:57400",
		"name,Address,IP\nr1,1 Main Street,192.0.2.1":            "r1 192.0.2.1:57400",
		"name,IPv4 Address,IPv6 Address\nr1,,2001:db8::1":        "r1 [2001:db8::1]:57400",
		"name,ip,port\nr1,192.0.2.1,6030":                        "r1 192.0.2.1:6030",
		"name,ip,port\nr1,192.0.2.1,22":                          "r1 192.0.2.1:57400",
		"name,ip,port,gNMI Port\nr1,192.0.2.1,22,443":            "r1 192.0.2.1:443",
		"name,ip,port,gNMI Port\nr1,192.0.2.1,22,":               "r1 192.0.2.1:57400",
		"name,ip,gnmi_port\nr1,192.0.2.1:9339,6030":              "r1 192.0.2.1:9339",
		"#,name,ip,softwareVersion\n#1,r1,192.0.2.1,7.10":        "r1 192.0.2.1:57400 software-version=7.10",
		"name,ip,groups\nr1,192.0.2.1,\"core, route reflector\"": "r1 192.0.2.1:57400 group/core=true,group/route-reflector=true",
	} {
		wantRouters(t, read(t, content, Options{}), want)
	}
	wantRouters(t, read(t, "Gerät;Adresse\nr1;192.0.2.1", Options{NameColumn: "gerät", AddressColumn: "Adresse"}), "r1 192.0.2.1:57400")
	wantRouters(t, read(t, "hostname\nR1", Options{Address: "{hostname}.example.net:6030"}), "r1 r1.example.net:6030")
}

func TestADecimalCommaIsNotLostInSilence(t *testing.T) {
	for _, content := range []string{
		"name;ip;site;version\nr1;192.0.2.1;Paris, Texas;7,10",
		`all: {hosts: {r1: {ansible_host: 192.0.2.1, site: "Paris, Texas", version: "7,10"}}}`,
	} {
		found := read(t, content, Options{})
		wantRouters(t, found, "r1 192.0.2.1:57400 site=Paris-Texas,version=7-10")
		wantNote(t, found, "became a dash in: version.")
	}
}

func TestADoubtfulTableIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		"name,loopback\nr1,192.0.2.1":                    "line 1: the header has no column of addresses",
		"ip,site\n192.0.2.1,fra":                         "line 1: the header has no column of names",
		"name,ip\n\"r1\nr2\",192.0.2.1":                  "line 2: the name has a line break",
		"name,ip,IP\nr1,192.0.2.1,192.0.2.2":             "two columns are called IP",
		"name,ip,site\nr1,192.0.2.1,Paris, Texas":        "line 2: the row has 4 cells and the header has 3",
		"Routers\nname,ip\nr1,\"192.0.2.1\nr2,192.0.2.2": "line 3: a quotation mark",
		"name,ip,gnmi_port\nr1,192.0.2.1,\"57,400\"":     "line 2: r1: the port",
	} {
		wantRefusal(t, content, Options{}, want)
	}
}
