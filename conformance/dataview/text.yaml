format: 1
defaults:
  dialect: dataview
  feature: text
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: lengths count UTF-16 units
    source: '[length("é"), length("雨の"), length("😀"), length("👨‍👩‍👧"), length("é")]'
    value: [1, 2, 2, 8, 2]
  - { name: substring counts UTF-16 units, source: 'substring("a😀b", 1, 3)', value: 😀 }
  - { name: positions count UTF-16 units, source: '"😀b"[2]', value: b }
  - { name: padding counts UTF-16 units, source: 'padleft("😀", 4, "-")', value: "--😀" }
  - { name: truncate counts UTF-16 units, source: 'truncate("😀😀😀😀", 5, "…")', value: 😀😀… }
  - { name: a dot is half an emoji, source: 'regexmatch(".", "😀")', value: false }
  - { name: two dots are one emoji, source: 'regexmatch("..", "😀")', value: true }
  - { name: replace is literal, source: 'replace("a.b.c", ".", "$&")', value: a$&b$&c }
  - { name: replace of empty text, source: 'replace("abc", "", "-")', value: a-b-c }
  - { name: replace does not overlap, source: 'replace("aaa", "aa", "b")', value: ba }
  - { name: replace maps over patterns, source: 'replace("ab", ["a", "b"], "x")', value: [xb, ax] }
  - name: replace with null
    source: '[replace(null, "a", "b"), replace("a", null, "b"), replace("a", "a", null)]'
    value: [null, null, null]
  - { name: replace of a number fails, source: 'replace(11, "1", "2")', error: true }
  - { name: replace needs three arguments, source: 'replace("a", "a")', error: true }
  - name: case follows Unicode
    source: '[lower("ÀÉÎ"), upper("straße"), lower("ΟΔΟΣ"), upper("ﬁ"), length(lower("İ"))]'
    value: [àéî, STRASSE, οδος, FI, 2]
  - { name: case of null, source: "[lower(null), upper(null)]", value: [null, null] }
  - { name: upper maps over nested lists, source: 'upper(["a", null, ["b"] ])', value: [A, null, [B]] }
  - { name: lower of a number fails, source: lower(1), error: true }
  - { name: upper of a link fails, source: "upper([[a]])", error: true }
  - { name: split takes a regex, source: 'split("a.b", ".")', value: ["", "", "", ""] }
  - { name: split at an escaped dot, source: 'split("a.b", "\.")', value: [a, b] }
  - { name: split at a bare bar, source: 'split("a|b", "|")', value: [a, "|", b] }
  - { name: split into characters, source: 'split("abc", "")', value: [a, b, c] }
  - { name: split keeps empty parts, source: 'split(",a,,b,", ",")', value: ["", a, "", b, ""] }
  - { name: split of empty text, source: 'split("", ",")', value: [""] }
  - { name: split at digits, source: 'split("a1b22c", "\d+")', value: [a, b, c] }
  - { name: split with a limit of zero, source: 'split("a,b,c", ",", 0)', value: [] }
  - name: split with null
    source: '[split(null, ","), split("a", null), split("a", ",", null), split("a", null, 1), split(null, ",", 1)]'
    value: [null, null, null, null, null]
  - { name: split does not map over a list, source: 'split(["a,b"], ",")', error: true }
  - { name: split at a faulty regex fails, source: 'split("a", "(")', error: true }
  - name: empty and capital affixes
    source: '[startswith("abc", ""), startswith("abc", "A"), endswith("abc", ""), endswith("", "a")]'
    value: [true, false, true, false]
  - name: affixes with null
    source: '[startswith(null, "a"), startswith("a", null), endswith(null, "a"), endswith("a", null)]'
    value: [null, null, null, null]
  - { name: startswith maps over a list, source: 'startswith(["ab", "b"], "a")', value: [true, false] }
  - { name: endswith pairs lists, source: 'endswith(["ab", "cd"], ["b", "c"])', value: [true, false] }
  - { name: startswith of a number fails, source: 'startswith(12, "1")', error: true }
  - { name: endswith of a link fails, source: 'endswith([[ab]], "b")', error: true }
  - name: padding repeats and is cut
    source: '[padleft("7", 6, "ab"), padright("7", 6, "ab")]'
    value: [ababa7, "7ababa"]
  - name: padding never shortens
    source: '[padleft("long", 2), padright("long", -1), padleft("a", 3, "")]'
    value: [long, long, a]
  - name: padleft with null
    source: '[padleft(null, 2), padleft("a", null), padleft(null, 2, "x"), padleft("a", null, "x"), padleft("a", 2, null)]'
    value: [null, null, null, null, null]
  - name: padright with null
    source: '[padright(null, 2), padright("a", null), padright(null, 2, "x"), padright("a", null, "x"), padright("a", 2, null)]'
    value: [null, null, null, null, null]
  - { name: padleft maps over texts, source: 'padleft(["1", "22"], 3, "0")', value: ["001", "022"] }
  - { name: padright maps over lengths, source: 'padright("a", [2, 3])', value: ["a ", "a  "] }
  - { name: padleft of a number fails, source: 'padleft(7, 3, "0")', error: true }
  - { name: a length is no text, source: 'padright("a", "3")', error: true }
  - name: substring swaps and clamps its bounds
    source: '[substring("hello", 4, 1), substring("hello", -2), substring("hello", 9), substring("hello", 1.9, 99)]'
    value: [ell, hello, "", ello]
  - name: substring with null
    source: '[substring(null, 1), substring("a", null), substring(null, 0, 1), substring("a", null, 1), substring("a", 0, null)]'
    value: [null, null, null, null, null]
  - { name: substring pairs lists, source: 'substring(["abc", "def"], 1, [2, 3])', value: [b, ef] }
  - { name: substring of a number fails, source: "substring(123, 1)", error: true }
  - { name: truncate cuts text of the very length, source: 'truncate("Hello", 5)', value: He... }
  - { name: truncate cuts text that would fit, source: 'truncate("Hello", 7)', value: Hell... }
  - { name: truncate keeps text with room for the suffix, source: 'truncate("Hello", 8)', value: Hello }
  - { name: truncate below the suffix's length, source: 'truncate("Hello", 2)', value: "..." }
  - { name: truncate with no suffix, source: 'truncate("Hello", 3, "")', value: Hel }
  - name: truncate with null
    source: '[truncate(null, 1), truncate("a", null), truncate(null, 1, ""), truncate("a", null, ""), truncate("a", 1, null)]'
    value: [null, null, null, null, null]
  - { name: truncate maps over a list, source: 'truncate(["abcdefgh", "a"], 6)', value: [abc..., a] }
  - { name: truncate of a number fails, source: "truncate(12345, 2)", error: true }
