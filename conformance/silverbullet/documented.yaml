format: 1
about: The examples of SilverBullet's page on its expression language.
defaults:
  dialect: silverbullet
  feature: literals
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - { name: string double, source: '"a string"', value: a string }
  - { name: string single, source: "'a string'", value: a string }
  - { name: number, source: "10", value: 10 }
  - { name: "true", source: "true", value: true }
  - { name: "false", source: "false", value: false }
  - { name: "null", source: "null", value: null }
  - { name: list, source: '["value 1", 10, false]', value: [value 1, 10, false] }
  - { name: object, source: '{"name": "Jack", "age": 1232}', value: { name: Jack, age: 1232 } }
  - { name: sentence, source: '"This is a string"', value: This is a string }
  - { name: list of numbers, source: "[1, 2, 3]", value: [1, 2, 3] }
  - { name: today call, feature: dates, source: today(), value: "2026-06-10" }
  - { name: today bare, feature: dates, source: today, value: "2026-06-10" }
  - { name: boolean, feature: logic, source: '"pete" = "pete" or "hank" = "pete"', value: true }
  - { name: equals, feature: equality, source: "10 = 10", value: true }
  - { name: list includes, feature: equality, source: "[1, 2, 3] = 2", value: true }
  - { name: list any order, feature: equality, source: "[1, 2, 3] = [3, 2, 1]", value: true }
  - { name: plus, feature: arithmetic, source: "10 + 12", value: 22 }
  - { name: minus, feature: arithmetic, source: "10 - 12", value: -2 }
  - { name: divide, feature: arithmetic, source: "10 / 12", value: 0.8333333333333334 }
  - { name: times, feature: arithmetic, source: "10 * 12", value: 120 }
  - { name: modulo, feature: arithmetic, source: "10 % 12", value: 10 }
  - { name: arithmetic, feature: arithmetic, source: "10 * 100 / 1000", value: 1 }
  - { name: regex match, feature: regexes, source: '"hello" =~ /ell/', value: true }
  - { name: regex class, feature: regexes, source: '"hello" =~ /[a-z]+/', value: true }
  - { name: list check, feature: equality, source: '["template", "other"] = "template"', value: true }
  - name: ternary
    feature: logic
    source: '8 > 3 ? "8 is larger than 3" : "8 is not larger than 3"'
    value: "8 is larger than 3"
  - { name: comment, feature: syntax, source: "1 # this is a line comment", value: 1 }
  - { name: and, feature: logic, vault: space, note: Sample.md, source: name = "this" and age > 10, value: false }
  - { name: or, feature: logic, vault: space, note: Sample.md, source: name = "this" or age > 10, value: true }
  - { name: not equals, feature: equality, vault: space, note: Sample.md, source: name != "Pete", value: true }
  - { name: less, feature: order, vault: space, note: Sample.md, source: age < 10, value: false }
  - { name: less equal, feature: order, vault: space, note: Sample.md, source: age <= 10, value: false }
  - { name: greater, feature: order, vault: space, note: Sample.md, source: age > 10, value: true }
  - { name: greater equal, feature: order, vault: space, note: Sample.md, source: age >= 10, value: true }
  - { name: regex miss, feature: regexes, vault: space, note: Sample.md, source: name =~ /^template\//, value: false }
  - { name: not regex, feature: regexes, vault: space, note: Sample.md, source: name !=~ /^template\//, value: true }
  - { name: in, feature: equality, vault: space, note: Sample.md, source: 'prop in ["foo", "bar"]', value: true }
  - { name: concat, feature: arithmetic, vault: space, note: Sample.md, source: name + "!!!", value: Sample!!! }
  - name: parentheses
    feature: syntax
    vault: space
    note: Sample.md
    source: (age > 10) or (name = "Pete")
    value: true
  - name: regex hit
    feature: regexes
    vault: space
    note: template/Meeting.md
    source: name =~ /^template\//
    value: true
  - { name: page name, feature: this, vault: space, this: Inbox.md, source: "@page.name", value: Inbox }
  - name: count tasks
    feature: subqueries
    vault: space
    this: Inbox.md
    source: count({task where not done and page = @page.name})
    value: 4
  - name: query limit
    feature: subqueries
    vault: space
    this: Inbox.md
    source: at({ page limit 1 }, 0).name
    value: Books/Amber Tide
  - name: page reference
    feature: links
    vault: space
    this: Inbox.md
    source: "[[internal/test page]]"
    value: A greeting for {{.}}.
