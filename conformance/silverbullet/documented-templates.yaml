format: 1
about: The examples of SilverBullet's page on its expression language as templates, and the rules that it gives no example of.
defaults:
  dialect: silverbullet
  feature: templates
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - name: a text inside a template
    source: 'template(''String expression: {{"This is a string"}}'', {})'
    value: "String expression: This is a string"
  - name: a list inside a template
    source: "template('List expression: {{[1, 2, 3]}}', {})"
    value: |-
      List expression: - 1
      - 2
      - 3
  - name: a call with and without parentheses inside a template
    source: template('{{today()}} {{today}}', {})
    value: "2026-06-10 2026-06-10"
  - name: a condition inside a template
    source: template('{{"pete" = "pete" or "hank" = "pete"}}', {})
    value: "true"
  - { name: arithmetic inside a template, source: "template('{{10 * 100 / 1000}}', {})", value: "1" }
  - { name: a regex inside a template, source: 'template(''{{"hello" =~ /ell/}}'', {})', value: "true" }
  - name: a list check inside a template
    source: template('{{["template", "other"] = "template"}}', {})
    value: "true"
  - name: a ternary inside a template
    source: 'template(''{{8 > 3 ? "8 is larger than 3" : "8 is not larger than 3"}}'', {})'
    value: "8 is larger than 3"
  - name: a page inlined is not rendered
    files: { Card.md: "Dear {{.}}" }
    source: template('{{[[Card]]}}', {})
    value: Dear {{.}}
  - name: a page rendered inside a template
    files: { Card.md: "Dear {{.}}" }
    source: template('{{template([[Card]], "Ada")}}', {})
    value: Dear Ada
  - { name: the current object inside a template, source: 'template(''{{.}}'', "actual value")', value: actual value }
  - name: a name with digits, an underscore and a hyphen
    feature: syntax
    note: { a1_b-c: 7 }
    source: a1_b-c
    value: 7
  - name: any character between backticks
    feature: syntax
    note: { "due (soft) ?": June }
    source: "`due (soft) ?`"
    value: June
  - name: not and its symbol
    feature: logic
    note: { age: 9 }
    source: "[not (age > 10), !(age > 10)]"
    value: [true, true]
  - { name: escape is the old name of escapeDirective, feature: text, source: escape("today"), value: "{{today}}" }
