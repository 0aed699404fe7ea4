format: 1
defaults:
  dialect: silverbullet
  feature: text
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
cases:
  - { name: count, feature: lists, source: "count([1, 2, 3])", value: 3 }
  - { name: count empty, feature: lists, source: "count([])", value: 0 }
  - { name: count text, feature: lists, source: count("a🎻"), value: 3 }
  - { name: at, feature: lists, source: "at([1, 2, 3], 1)", value: 2 }
  - { name: at beyond, feature: lists, source: "at([1, 2, 3], 3)", value: null }
  - { name: at negative, feature: lists, source: "at([1, 2, 3], -1)", value: null }
  - { name: at text, feature: lists, source: 'at("abc", 1)', value: b }
  - { name: at key, feature: lists, source: 'at({"a b": 1}, "a b")', value: 1 }
  - { name: tomorrow, feature: dates, source: tomorrow(), value: "2026-06-11" }
  - { name: yesterday, feature: dates, source: yesterday(), value: "2026-06-09" }
  - { name: time, feature: dates, source: time(), value: "09:30:00" }
  - { name: last week, feature: dates, source: lastWeek(), value: "2026-06-03" }
  - { name: next week, feature: dates, source: nextWeek(), value: "2026-06-17" }
  - { name: week start, feature: dates, source: weekStart(), value: "2026-06-08" }
  - { name: week start sunday, feature: dates, source: weekStart(false), value: "2026-06-07" }
  - { name: safe time, feature: dates, source: safeTime(), value: "09-30-00" }
  - { name: nice date milliseconds, feature: dates, source: niceDate(1700000000000), value: "2023-11-14" }
  - { name: nice date seconds, feature: dates, source: niceDate(1700000000), value: "1970-01-20" }
  - { name: nice date text, feature: dates, source: 'niceDate("2026-03-04T22:10:00")', value: "2026-03-04" }
  - { name: nice date invalid, feature: dates, source: niceDate("soon"), error: true }
  - { name: nice date null, feature: dates, source: niceDate(null), error: true }
  - { name: replace text, source: 'replace("hello", "ell", "all")', value: hallo }
  - { name: replace regex, source: 'replace("hello", /l/, "b")', value: hebbo }
  - { name: replace every, source: 'replace("a.b.c", ".", "-")', value: a-b-c }
  - { name: replace text case, source: 'replace("Aa", "a", "x")', value: Ax }
  - { name: replace regex case, source: 'replace("Aa", /a/, "x")', value: xx }
  - { name: replace pairs, source: 'replace("abc", "a", "b", "b", "c", /c+/, "!")', value: "!" }
  - { name: replace groups, source: 'replace("Quill, Ana", /(\w+), (\w+)/, "$2 $1")', value: Ana Quill }
  - { name: replace whole match, source: 'replace("cat", "a", "[$&]")', value: "c[a]t" }
  - { name: replace odd, source: 'replace("abc", "a")', error: true }
  - { name: replace number, source: 'replace(12, "1", "2")', error: true }
  - { name: replace with number, source: 'replace("a1", "1", 2)', error: true }
  - { name: contains, source: 'contains("hello", "ell")', value: true }
  - { name: contains case, source: 'contains("hello", "ELL")', value: false }
  - { name: contains empty, source: 'contains("hello", "")', value: true }
  - { name: contains list, source: 'contains(["a"], "a")', error: true }
  - { name: contains null, source: 'contains(null, "a")', error: true }
  - name: json
    feature: objects
    source: 'json({"b": [1, 2.5, null], "a": ''q"é'', "t": true})'
    value: '{"b":[1,2.5,null],"a":"q\"é","t":true}'
  - { name: json text, feature: objects, source: "json(\"a\nb\")", value: '"a\nb"' }
  - { name: json nan, feature: objects, source: json(0 / 0), value: "null" }
  - name: yaml object
    feature: objects
    source: 'yaml({"name": "Jack", "list": [1, "two"], "inner": {"ok": true, "no": null}})'
    value: |
      name: Jack
      list:
        - 1
        - two
      inner:
        ok: true
        no: null
  - name: yaml quoting
    feature: objects
    source: 'yaml(["12", "true", "yes", "", "a: b", "2026-01-02"])'
    value: |
      - "12"
      - "true"
      - yes
      - ""
      - "a: b"
      - "2026-01-02"
  - { name: yaml scalar, feature: objects, source: yaml(5), value: "5\n" }
  - { name: escape regexp, source: escapeRegexp("a.b*c/d-e"), value: a\.b\*c\/d\-e }
  - { name: escape directive, source: escapeDirective("name"), value: "{{name}}" }
  - { name: unknown, feature: errors, source: shout("a"), error: true }
  - { name: case sensitive, feature: errors, source: Today(), error: true }
  - name: leap day
    feature: dates
    now: "2028-02-28T23:59:59"
    tz: America/New_York
    source: "[today(), tomorrow(), time()]"
    value: ["2028-02-28", "2028-02-29", "23:59:59"]
  - name: nice date zone
    feature: dates
    now: "2028-02-28T23:59:59"
    tz: America/New_York
    source: niceDate(1700010000000)
    value: "2023-11-14"
  - name: nice date day is utc
    feature: dates
    now: "2028-02-28T23:59:59"
    tz: America/New_York
    source: niceDate("2026-03-04")
    value: "2026-03-03"
  - name: week start on sunday
    feature: dates
    now: "2026-01-04T00:10:00"
    tz: Asia/Tokyo
    source: "[weekStart(), weekStart(false), lastWeek()]"
    value: ["2025-12-29", "2026-01-04", "2025-12-28"]
  - { name: count pages, feature: lists, vault: space, this: Projects/Almanac.md, source: "count({page})", value: 26 }
  - name: page exists this
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: pageExists(@page.name)
    value: true
  - name: page exists not
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: pageExists("non-existing")
    value: false
  - name: page exists exact
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: '[pageExists("Almanac"), pageExists("inbox"), pageExists("Inbox.md"), pageExists("Scratch")]'
    value: [false, false, false, true]
  - name: page exists number
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: pageExists(1)
    error: true
  - name: read page
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: readPage("Projects/Old Well")
    value: |
      ---
      tags: [project, archive]
      status: done
      priority: 2
      owner: Ana Quill
      budget: 300
      ---
      Capped and closed.
  - name: read page missing
    feature: files
    vault: space
    this: Projects/Almanac.md
    source: readPage("Someday")
    error: true
