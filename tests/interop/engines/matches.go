// Each line of the file is a pattern and a text, in base64. Prints 1 or 0 for each.
package main

import (
	"encoding/base64"
	"fmt"
	"os"
	"regexp"
	"strings"
)

func main() {
	file, _ := os.ReadFile(os.Args[1])
	for _, line := range strings.Split(string(file), "\n") {
		words := strings.Fields(line)
		pattern, _ := base64.StdEncoding.DecodeString(words[0])
		text, _ := base64.StdEncoding.DecodeString(words[1])
		if regexp.MustCompile(string(pattern)).Match(text) {
			fmt.Print(1)
		} else {
			fmt.Print(0)
		}
	}
}
