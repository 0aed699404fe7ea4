format: 1
defaults:
  dialect: silverbullet
  feature: links
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
  vault: space
cases:
  - { name: empty, source: "[[Scratch]]", value: "" }
  - { name: missing, source: "[[Someday]]", error: true }
  - { name: looks like a list, source: "[[1, 2]]", error: true }
  - { name: header, source: "[[Projects/Lighthouse#Budget]]", value: "## Budget\nGlass is most of it.\n" }
  - { name: position, source: "[[Projects/Old Well@87]]", value: "Capped and closed.\n" }
  - name: anchor
    source: "[[Projects/Lighthouse$summary]]"
    value: |
      $summary

      ## Budget
      Glass is most of it.

      ## Steps
      * [ ] Order glass #urgent [effort: 5] [by: Tomas]
      * [x] Oil the gears [effort: 1] [by: Tomas]
      * [ ] Ask [[People/Ana Quill]] for the old plans
  - { name: in function, source: 'contains([[Inbox]], "ladder")', value: true }
  - { name: concatenated, source: '"> " + [[internal/test page]]', value: "> A greeting for {{.}}." }
