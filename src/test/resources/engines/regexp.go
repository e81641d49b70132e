// Go's regexp for RealMatcher. A request is a JSON line: pattern, flags, texts. Offsets count UTF-16 units.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"regexp/syntax"
	"runtime"
	"strings"
	"unicode/utf16"
)

func spans(text string, offsets []int) string {
	units := func(offset int) int { return len(utf16.Encode([]rune(text[:offset]))) }
	var all []string
	for i := 0; i < len(offsets); i += 2 {
		if offsets[i] < 0 {
			all = append(all, "-")
		} else {
			all = append(all, fmt.Sprintf("%d-%d", units(offsets[i]), units(offsets[i+1])))
		}
	}
	return strings.Join(all, " ")
}

func answer(source, flags string, texts []string) string {
	if flags != "" {
		source = "(?" + flags + ")" + source
	}
	search, err := regexp.Compile(source)
	if err != nil {
		return "syntax"
	}
	whole, err := regexp.Compile(`\A(?:` + source + `)\z`)
	if failure, ok := err.(*syntax.Error); ok && failure.Code == syntax.ErrMissingParen {
		whole = regexp.MustCompile(`\A(?:` + source + `\E)\z`)
	}
	answers := []string{"valid"}
	for _, text := range texts {
		var found []string
		for _, match := range search.FindAllStringSubmatchIndex(text, -1) {
			found = append(found, spans(text, match))
		}
		answers = append(answers, spans(text, whole.FindStringSubmatchIndex(text))+" / "+strings.Join(found, "; "))
	}
	return strings.Join(answers, "|")
}

func main() {
	fmt.Println(strings.Join(strings.Split(runtime.Version(), ".")[:2], "."))
	requests := json.NewDecoder(os.Stdin)
	for fields := []string{}; requests.Decode(&fields) == nil; {
		fmt.Println(answer(fields[0], fields[1], fields[2:]))
	}
}
