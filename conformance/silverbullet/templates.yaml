format: 1
defaults:
  dialect: silverbullet
  feature: templates
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
  vault: space
cases:
  - name: documented render
    this: Inbox.md
    source: "{page limit 3 render [[Library/Core/Query/Page]]}"
    value: |-
      * [[Books/Amber Tide]]

      * [[Books/Brass Orchard]]

      * [[Books/Copper Winter]]
  - name: documented function
    this: Inbox.md
    source: template([[internal/test page]], "actual value")
    value: A greeting for actual value.
  - name: function object
    this: Inbox.md
    source: 'template([[Library/Core/Query/Page]], {"name": "Some page"})'
    value: "* [[Some page]]\n"
  - { name: expression, this: Inbox.md, source: 'template("{{a + b}} in all", {"a": 2, "b": 3})', value: "5 in all" }
  - { name: if else, this: Inbox.md, source: 'template("{{#if n > 1}}many{{else}}one{{/if}}", {"n": 1})', value: one }
  - { name: each, this: Inbox.md, source: 'template("{{#each .}}<{{.}}>{{/each}}", [1, 2])', value: "<1><2>" }
  - { name: let, this: Inbox.md, source: 'template("{{#let @x = 4}}{{@x * @x}}{{/let}}", null)', value: "16" }
  - name: render each
    this: Inbox.md
    source: "{person where age < 10 render each [[Library/Core/Query/Page]]}"
    value: |-
      * [[John]]

      * [[People/Zoë Adler]]
  - name: render all
    this: Inbox.md
    source: '{person where page = "Data/Crew" render all [[Library/Roll Call]]}'
    value: "2 present: John Pete"
  - name: render nothing
    this: Inbox.md
    source: "{person where age > 200 render [[Library/Core/Query/Page]]}"
    value: No results
  - { name: not text, this: Inbox.md, source: "template(5, 1)", error: true }
