format: 1
defaults:
  dialect: dataview
  feature: literals
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: leading zeros, source: "007", value: 7 }
  - { name: a trailing zero, source: "-0.50", value: -0.5 }
  - { name: a point needs digits after it, source: "1.", error: true }
  - { name: a point needs digits before it, source: ".5", error: true }
  - { name: no exponent, source: "1e3", error: true }
  - { name: no plus sign, source: "+1", error: true }
  - { name: no space after a minus sign, source: "- 1", error: true }
  - { name: subtracting a negative number, source: "1 - -1", value: 2 }
  - { name: numbers are binary floats, source: "0.1 + 0.2", value: 0.30000000000000004 }
  - { name: division by zero, source: "1 / 0", value: { $number: Infinity } }
  - { name: negative division by zero, source: "-1 / 0", value: { $number: "-Infinity" } }
  - { name: zero divided by zero, source: "0 / 0", value: { $number: NaN } }
  - name: a remainder takes the sign of the dividend
    source: "[7 % 3, -7 % 3, 7 % -3, 5.5 % 2]"
    value: [1, -1, 1, 1.5]
  - { name: remainder by zero, source: "5 % 0", value: { $number: NaN } }
  - { name: integers beyond 2^53 round, source: "9007199254740993", value: 9007199254740992 }
  - { name: an escaped quote, source: '"a\"b"', value: a"b }
  - { name: an escaped backslash, source: '"a\\b"', value: a\b }
  - { name: backslash-n is no line break, source: '"a\nb"', value: a\nb }
  - { name: backslash-n is two characters, source: length("\n"), value: 2 }
  - { name: other escapes are kept, source: '"\d+\.\w"', value: \d+\.\w }
  - { name: no single quotes, source: "'single'", error: true }
  - { name: unclosed text, source: '"unclosed', error: true }
  - { name: text may span lines, source: "\"line\nbreak\"", value: "line\nbreak" }
  - { name: slashes in text are no comment, source: '"// not a comment"', value: // not a comment }
  - { name: booleans in lower and title case, source: "[true, True, false, False]", value: [true, true, false, false] }
  - { name: TRUE is a name, source: "TRUE", value: null }
  - { name: "null", source: "null", value: null }
  - { name: NULL is a name, source: "NULL", value: null }
  - { name: an unknown name is null, source: undefined-name, value: null }
  - { name: an empty list, source: "[]", value: [] }
  - { name: a list with spaces, source: '[ 1 , "a" , null ]', value: [1, a, null] }
  - { name: no trailing comma, source: "[1, 2,]", error: true }
  - { name: double brackets are a link, source: "[[1]]", value: { $link: "1" } }
  - { name: double brackets with a comma are a link, source: "[[1, 2]]", value: { $link: "1, 2" } }
  - { name: a space makes a nested list, source: "[ [1, 2] ]", value: [[1, 2]] }
  - { name: two nested lists, source: "[[1, 2], [3]]", value: [[1, 2], [3]] }
  - { name: an empty object, source: "{}", value: {} }
  - name: object keys are names or text
    source: '{a: 1, "b c": [2], 🎯: {d: null}}'
    value: { a: 1, b c: [2], 🎯: { d: null } }
  - { name: the last repeated key wins, source: "{a: 1, a: 2}", value: { a: 2 } }
  - { name: a number is no key, source: "{1: 2}", error: true }
  - { name: a link to nothing, source: "[[Nowhere]]", value: { $link: Nowhere } }
  - { name: a link with a display, source: "[[Nowhere|shown]]", value: { $link: Nowhere, display: shown } }
  - name: a link to a heading
    source: "[[Nowhere#Some: heading!]]"
    value: { $link: Nowhere, subpath: Some heading }
  - name: a link to a block
    source: "[[Nowhere#^b1|shown]]"
    value: { $link: Nowhere, subpath: ^b1, display: shown }
  - { name: an embed, source: "![[picture.png]]", value: { $link: picture.png, embed: true } }
  - { name: a negated link, source: "!([[Nowhere]])", value: false }
  - name: an escaped bar in a link
    source: meta([[a\|b|c|d]])
    value: { display: c|d, embed: false, path: a|b, subpath: null, type: file }
  - name: two hashes in a link
    source: meta(![[a#b#c]])
    value: { display: null, embed: true, path: a, subpath: b, type: header }
