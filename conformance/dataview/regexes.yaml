format: 1
defaults:
  dialect: dataview
  feature: regexes
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: regextest searches anywhere
    source: '[regextest("b", "abc"), regextest("^b", "abc"), regextest("B", "abc"), regextest("", "")]'
    value: [true, false, false, true]
  - { name: regextest maps over patterns, source: 'regextest(["a", "z"], "abc")', value: [true, false] }
  - { name: regextest maps over texts, source: 'regextest("^a", ["ab", "ba", null])', value: [true, false, false] }
  - { name: regextest with null, source: '[regextest(null, "a"), regextest("a", null)]', value: [false, false] }
  - { name: regextest of a number fails, source: 'regextest("1", 1)', error: true }
  - { name: an unclosed group fails, source: 'regextest("(", "a")', error: true }
  - { name: lookbehind, source: 'regextest("(?<=\$)\d+", "cost $12")', value: true }
  - { name: negative lookbehind, source: 'regextest("(?<!un)happy", "unhappy")', value: false }
  - { name: lookahead, source: 'regextest("^(?=.*\d)(?!.*x)", "ab1")', value: true }
  - { name: a backreference, source: 'regextest("(\w)\1", "hello")', value: true }
  - { name: a named backreference, source: 'regextest("(?<q>[''x]).*\k<q>", "x-x")', value: true }
  - name: word and digit classes are ASCII
    source: "[regextest(\"^\\w+$\", \"café\"), regextest(\"^\\d$\", \"٣\"), regextest(\"\\s\", \"\u00a0\")]"
    value: [false, false, true]
  - { name: no Unicode properties, source: 'regextest("\p{L}", "a")', value: false }
  - { name: no inline flags, source: 'regextest("(?i)a", "A")', error: true }
  - name: line breaks
    source: |-
      [regextest("a.b", "a
      b"), regextest("a[^]b", "a
      b"), regextest("^b", "a
      b"), regextest("a\nb", "a
      b")]
    value: [false, true, false, true]
  - name: lone brackets are literal
    source: '[regextest("a{", "a{"), regextest("]", "]"), regextest("\-\_", "-_"), regextest("[[]", "[")]'
    value: [true, true, true, true]
  - { name: hexadecimal escapes, source: 'regextest("\u00e9\x41", "éA")', value: true }
  - { name: regexmatch is anchored, source: '[regexmatch("b", "abc"), regexmatch("a.c", "abc")]', value: [false, true] }
  - name: one anchor turns the other off
    source: '[regexmatch("^a", "abc"), regexmatch("c$", "abc")]'
    value: [true, true]
  - name: anchors bind to the outer alternatives
    source: '[regexmatch("yes|no", "yesterday"), regexmatch("yes|no", "casino"), regexmatch("(yes|no)", "yesterday")]'
    value: [true, true, false]
  - { name: regexmatch maps over texts, source: 'regexmatch("\d+", ["12", "1a", null])', value: [true, false, false] }
  - { name: regexmatch with null, source: '[regexmatch(null, "a"), regexmatch("a", null)]', value: [false, false] }
  - { name: an unclosed class fails, source: 'regexmatch("[", "a")', error: true }
  - { name: regexmatch of a number fails, source: 'regexmatch("\d", 1)', error: true }
  - name: numbered groups in a replacement
    source: regexreplace("2021-04-18", "(\d+)-(\d+)-(\d+)", "$3.$2.$1")
    value: "18.04.2021"
  - { name: the match and its surroundings, source: 'regexreplace("abc", "b", "[$&|$`|$''|$$]")', value: "a[b|a|c|$]c" }
  - { name: groups that do not exist, source: 'regexreplace("abc", "(b)", "$1x$2$0$10")', value: abx$2$0b0c }
  - name: named groups in a replacement
    source: regexreplace("Ines Varga", "(?<first>\w+) (?<last>\w+)", "$<last>, $<first>")
    value: Varga, Ines
  - { name: an unmatched group is empty, source: 'regexreplace("ab", "(x)?b", "[$1]")', value: "a[]" }
  - { name: an empty pattern matches everywhere, source: 'regexreplace("abc", "", "-")', value: "-a-b-c-" }
  - { name: empty matches beside a full one, source: 'regexreplace("baac", "a*", "-")', value: "-b--c-" }
  - { name: a lazy quantifier, source: 'regexreplace("<a><b>", "<.*?>", "x")', value: xx }
  - { name: thousands by lookahead, source: 'regexreplace("1234567", "\B(?=(\d{3})+$)", ",")', value: "1,234,567" }
  - { name: replacing after lookbehind, source: 'regexreplace("a1 b1", "(?<=b)1", "2")', value: a1 b2 }
  - { name: escaped brackets, source: 'regexreplace("task [due:: x] left", "\[.*?\]", "")', value: task  left }
  - { name: a replacement has no escapes, source: 'regexreplace("a b", " ", "\n")', value: a\nb }
  - { name: regexreplace pairs lists, source: 'regexreplace(["a1", "b2"], "\d", ["x", "y", "z"])', value: [ax, by] }
  - name: regexreplace with null
    source: '[regexreplace(null, "a", "b"), regexreplace("a", null, "b"), regexreplace("a", "a", null)]'
    value: [null, null, null]
  - { name: a lone star fails, source: 'regexreplace("a", "*", "b")', error: true }
  - { name: regexreplace of a number fails, source: 'regexreplace(11, "1", "2")', error: true }
