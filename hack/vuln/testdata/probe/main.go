// Command probe calls one function of a module and one of the standard library.
package main

import (
	"strconv"

	"github.com/tidwall/gjson"
)

func main() { println(gjson.Valid(strconv.Quote(""))) }
