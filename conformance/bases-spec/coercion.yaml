format: 1
defaults:
  dialect: bases-spec
  feature: coercion
  origin: { specification: Bases Syntax Reference }
cases:
  - { name: decimal text to a number, source: number("12.5"), value: 12.5 }
  - { name: other text to a number, source: number("oar"), value: { $number: NaN } }
  - { name: a number to a number, source: number(3), value: 3 }
  - { name: booleans to numbers, source: "[number(true), number(false)]", value: [1, 0] }
  - { name: a date to a number, source: 'number(date("1970-01-01T00:01:00"))', value: 60000 }
  - { name: a list to a number, source: "number([3])", value: { $number: NaN } }
  - { name: null to a number, source: number(null), value: { $number: NaN } }
  - { name: a number to text, source: (2.5).toString(), value: "2.5" }
  - { name: booleans to text, source: "[true.toString(), false.toString()]", value: ["true", "false"] }
  - { name: a day to text, source: date("2024-09-08").toString(), value: 2024-09-08 }
  - { name: a time to text, source: 'date("2024-09-08T16:45:12").toString()', value: "2024-09-08T16:45:12" }
  - { name: a list to text, source: '[1, "b"].toString()', value: "1,b" }
  - { name: null to text, source: '"[" + null + "]"', value: "[]" }
  - { name: text to a boolean, source: '[if("0", 1, 2), if("", 1, 2)]', value: [1, 2] }
  - { name: a number to a boolean, source: "[if(-1, 1, 2), if(0, 1, 2)]", value: [1, 2] }
  - { name: a date is always true, source: 'if(date("1970-01-01"), 1, 2)', value: 1 }
  - { name: a list to a boolean, source: "[if([0], 1, 2), if([], 1, 2)]", value: [1, 2] }
  - { name: null to a boolean, source: "if(null, 1, 2)", value: 2 }
  - { name: numeric text in a sum is a number, note: { count: "250" }, source: note.count + 1, value: 251 }
  - { name: numeric text in a product is a number, source: '"6" * 7', value: 42 }
  - { name: a boolean in a sum is a number, source: true + 1, value: 2 }
  - { name: null in a product is NaN, source: absent * 2, value: { $number: NaN } }
  - { name: a number takes the methods of text, note: { id: 73 }, source: note.id.startsWith('7'), value: true }
  - { name: empty tags are false, note: { tags: [] }, source: "if(note.tags, 'some', 'none')", value: none }

  - name: text, numbers and checkboxes
    feature: properties
    note: { name: Quay, berths: 6, fee: 12.5, open: false }
    source: "[name, berths, fee, open]"
    value: [Quay, 6, 12.5, false]

  - name: a list in either YAML style
    feature: properties
    files:
      a.md: |
        ---
        flow: [x, y]
        block:
          - x
          - y
        ---
    note: a.md
    source: flow == block
    value: true

  - name: aliases and cssclasses are lists
    feature: properties
    note: { aliases: [Mole], cssclasses: [wide] }
    source: "[aliases, cssclasses]"
    value: [[Mole], [wide]]

  - name: a lone alias becomes a list
    feature: properties
    origin: model-labelled
    note: { aliases: Mole }
    source: aliases
    value: [Mole]

  - name: a declared number is converted
    feature: properties
    origin: model-labelled
    files:
      .obsidian/types.json: '{"types": {"depth": "number"}}'
      a.md: |
        ---
        depth: "3.20"
        ---
    note: a.md
    source: depth
    value: 3.2

  - name: a declared checkbox is converted
    feature: properties
    origin: model-labelled
    files:
      .obsidian/types.json: '{"types": {"open": "checkbox"}}'
      a.md: |
        ---
        open: "false"
        ---
    note: a.md
    source: open
    value: false
