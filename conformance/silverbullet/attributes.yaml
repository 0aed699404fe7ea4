format: 1
defaults:
  dialect: silverbullet
  feature: properties
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - { name: number, note: Sample.md, source: score * 2, value: 15 }
  - { name: text digits, note: Sample.md, source: code + 1, value: "0071" }
  - { name: date is text, note: Sample.md, source: when + "!", value: "2026-02-03!" }
  - { name: list, note: Sample.md, source: numbers, value: [3, 1, 2] }
  - { name: nested, feature: indexing, note: Sample.md, source: address.geo.lat, value: 59.5 }
  - { name: object, note: Sample.md, source: address.geo, value: { lat: 59.5 } }
  - { name: backtick, note: Sample.md, source: "`next year` + 1", value: 14 }
  - { name: backtick member, feature: indexing, note: Sample.md, source: address.`post box`, value: 8 }
  - { name: backtick plain, note: Sample.md, source: "`age`", value: 12 }
  - { name: hyphen, note: Sample.md, source: kebab-case, value: dashed }
  - { name: underscore, note: Sample.md, source: snake_case, value: lowered }
  - { name: hyphen is not minus, note: Sample.md, source: age-1, value: null }
  - { name: spaced minus, note: Sample.md, source: age - 1, value: 11 }
  - { name: case sensitive, note: Sample.md, source: Age, value: null }
  - { name: missing, feature: null-values, note: Sample.md, source: absent, value: null }
  - { name: missing member, feature: null-values, note: Sample.md, source: absent.deeper.still, value: null }
  - { name: missing equals null, feature: null-values, note: Sample.md, source: absent = null, value: true }
  - { name: missing plus, feature: null-values, note: Sample.md, source: absent + 1, value: { $number: NaN } }
  - { name: null plus, feature: null-values, note: Sample.md, source: nothing + 1, value: 1 }
  - name: missing compare
    feature: null-values
    note: Sample.md
    source: '[absent < 1, absent >= 0, absent = 0, absent != "x"]'
    value: [false, false, false, true]
  - { name: null compare, feature: null-values, note: Sample.md, source: nothing < 1, value: true }
  - name: missing coalesce
    feature: null-values
    note: Sample.md
    source: absent ?? nothing ?? zero ?? 9
    value: 0
  - { name: inline, note: Sample.md, source: inline, value: 42 }
  - { name: name is the path, note: Sample.md, source: name, value: Sample }
  - name: built in
    note: Sample.md
    source: "[ref, tag, perm, contentType, size]"
    value: [Sample, page, rw, text/markdown, 354]
  - { name: tags, note: Sample.md, source: "[tags, itags]", value: [[sample, demo], [page, sample, demo]] }
  - { name: tags equals, note: Sample.md, source: tags = "demo", value: true }
  - { name: in list, note: Sample.md, source: '"fig" in words', value: true }
  - { name: current object, note: Sample.md, source: (.).age, value: 12 }
  - { name: current object argument, note: Sample.md, source: 'at(., "next year")', value: 13 }
  - { name: function fallback, note: Sample.md, source: tomorrow, value: "2026-06-11" }
  - { name: length of list, feature: indexing, note: Sample.md, source: numbers.length, value: 3 }
  - { name: length of text, feature: indexing, note: Sample.md, source: prop.length, value: 3 }
  - { name: dotted key, feature: indexing, note: People/Ana Quill.md, source: contact.email, value: ana@example.org }
  - { name: timestamp is text, note: Journal/2026-06-10.md, source: woke, value: "2026-06-10T06:45:00.000Z" }
  - { name: date is today, note: Journal/2026-06-10.md, source: date = today, value: true }
  - name: "variable: this and note"
    feature: this
    note: Projects/Lighthouse.md
    this: Projects/Almanac.md
    source: "[@page.owner, owner]"
    value: [Ana Quill, Tomas Reel]
  - name: "variable: tags"
    feature: this
    note: Projects/Lighthouse.md
    this: Projects/Almanac.md
    source: "@page.tags"
    value: [project, work]
  - name: "variable: compare"
    feature: this
    note: Projects/Lighthouse.md
    this: Projects/Almanac.md
    source: "@page.due > due"
    value: true
  - name: "variable: missing member"
    feature: this
    note: Projects/Lighthouse.md
    this: Projects/Almanac.md
    source: "@page.absent"
    value: null
  - name: "variable: unknown"
    feature: this
    note: Projects/Lighthouse.md
    this: Projects/Almanac.md
    source: "@nobody"
    value: null
