format: 1
defaults:
  dialect: dataview
  feature: order
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: numbers and numeric text
    source: '[2 < 10, "2" < "10", 1 = 1.0, 1 = "1"]'
    value: [true, false, true, false]
  - name: null is lowest
    source: '[null < 0, null <= 0, null < "", null < false, null = null, null != 0]'
    value: [true, true, true, true, true, true]
  - name: null is before every date
    source: "[null < date(today), null > date(today), null <= null]"
    value: [true, false, true]
  - { name: booleans, source: "[false < true, true = 1, false = 0]", value: [true, false, false] }
  - name: lists item by item
    source: "[[1, 2] < [1, 3], [1, 2] < [1, 2, 0], [] < [null], [2] > [1, 9]]"
    value: [true, true, true, true]
  - { name: nested lists are equal, source: '[1, [2, "a"]] = [1, [2, "a"]]', value: true }
  - name: objects by keys, then values
    source: "[{a: 1, b: 2} = {b: 2, a: 1}, {a: 2} < {b: 1}, {a: 1} < {a: 2}]"
    value: [true, true, true]
  - { name: a date never equals text, source: date(2020-01-01) = "2020-01-01", value: false }
  - { name: a date is below any text, source: date(2020-01-01) < "1999", value: true }
  - { name: a day equals its midnight, source: "date(2020-01-01) = date(2020-01-01T00:00)", value: true }
  - { name: today is before now, source: date(today) < date(now), value: true }
  - name: dates compare as instants
    source: date(2020-01-01T12:00:00+02:00) < date(2020-01-01T11:00:00Z)
    value: true
  - name: durations compare by length
    source: "[dur(1 day) = dur(1 d), dur(23 hours) < dur(1 day), dur(1 month) > dur(29 days), dur(1 year) > dur(364 days)]"
    value: [true, true, true, true]
  - { name: a duration is below any number, source: dur(1 day) > 5, value: false }
  - name: links by path and subpath
    source: '[[[a]] = [[a|shown]], [[a]] = ![[a]], [[a]] = [[a#h]], [[a]] = "a", [[a]] < [[b]]]'
    value: [true, true, false, false, true]
  - name: the order of subpaths
    source: "[[[a#h]] < [[a#i]], [[a#^z]] < [[a]], [[a]] < [[a#h]]]"
    value: [true, true, true]
  - name: case is a tie-breaker
    source: '["a" < "B", "a" < "A", "A" < "b", "a" = "A"]'
    value: [true, true, true, false]
  - name: accents are a tie-breaker
    source: '["é" < "f", "e" < "é", "é" < "ea", "Z" < "é"]'
    value: [true, true, true, false]
  - { name: composed equals decomposed, source: '"é" = "é"', value: true }
  - name: lower case sorts first
    source: sort(["b", "A", "a", "B", "ab", "Ab", "aB"])
    value: [a, A, ab, aB, Ab, b, B]
  - name: digits sort as characters
    source: sort(["item 10", "item 2", "item 1", "Item 3"])
    value: [item 1, item 10, item 2, Item 3]
  - name: punctuation inside words
    source: sort(["a b", "ab", "a-b", "a_b", "a.b", "a1", "a/b"])
    value: [a b, a_b, a-b, a.b, a/b, a1, ab]
  - name: Latin letters with marks
    source: sort(["zebra", "Äpfel", "apple", "Øre", "oak", "ñu", "nut", "ßa", "st", "Ægir"])
    value: [Ægir, Äpfel, apple, ñu, nut, oak, Øre, ßa, st, zebra]
  - name: the order of scripts
    source: sort(["雨", "あ", "ア", "z", "я", "α", "1", "😀", "#", "한"])
    value: ["#", 😀, "1", z, α, я, 한, あ, ア, 雨]
  - name: leading punctuation
    source: sort(["_x", "-x", "!x", "(x", "@x", "+x", "$x", " x", "x", "", "~x"])
    value: ["", " x", _x, "-x", "!x", (x, "@x", "+x", "~x", $x, x]
  - name: accents before case
    source: sort(["résumé", "resume", "Resume", "résume", "resumes"])
    value: [resume, Resume, résume, résumé, resumes]
