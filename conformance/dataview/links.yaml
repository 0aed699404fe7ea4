format: 1
defaults:
  dialect: dataview
  feature: links
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: link of a link, source: "link([[Note|a]])", value: { $link: Note, display: a } }
  - { name: link of null, source: link(null), value: null }
  - { name: link maps over a list, source: 'link(["a", "b"])', value: [{ $link: a }, { $link: b }] }
  - { name: link with an embed flag, source: 'link("a", "b", true)', value: { $link: a, display: b, embed: true } }
  - name: link sets a link's display
    source: link([[Note#Part]], "shown")
    value: { $link: Note, subpath: Part, display: shown }
  - { name: link of null with a display, source: 'link(null, "shown")', value: null }
  - { name: link with a null display, source: 'link("a", null)', value: { $link: a } }
  - name: link pairs two lists
    source: link(["a", "b", "c"], ["x", "y"])
    value: [{ $link: a, display: x }, { $link: b, display: "y" }]
  - name: link maps over displays
    source: link("a", ["x", "y"])
    value: [{ $link: a, display: x }, { $link: a, display: "y" }]
  - { name: link of a number fails, source: link(5), error: true }
  - { name: a number is no display, source: 'link("a", 5)', error: true }
  - { name: embed with true, source: "embed([[a]], true)", value: { $link: a, embed: true } }
  - { name: embed with false, source: "meta(embed(![[a]], false)).embed", value: false }
  - { name: embed of null, source: embed(null), value: null }
  - { name: embed of null with a flag, source: "embed(null, true)", value: null }
  - { name: embed with a null flag, source: "embed([[a]], null)", value: null }
  - name: embed maps over a list
    source: embed(list([[a]], [[b]]))
    value: [{ $link: a, embed: true }, { $link: b, embed: true }]
  - { name: embed of text fails, source: embed("a"), error: true }
  - name: elink with a null display
    source: elink("https://example.org", null)
    value: { $url: "https://example.org", display: "https://example.org" }
  - { name: elink of null, source: elink(null), value: null }
  - { name: elink of null with a display, source: 'elink(null, "x")', value: null }
  - name: elink maps over a list
    source: elink(["https://example.org/a", "https://example.org/b"], "x")
    value: [{ $url: "https://example.org/a", display: x }, { $url: "https://example.org/b", display: x }]
  - { name: elink of a number fails, source: elink(5), error: true }
  - name: meta normalises a heading
    source: "meta([[Folder/Note#A, b: c?|shown]])"
    value: { display: shown, embed: false, path: Folder/Note, subpath: A b c, type: header }
  - { name: meta of null fails, source: meta(null), error: true }
  - { name: meta of text fails, source: meta("Note"), error: true }
  - { name: meta does not map over a list, source: "meta(list([[a]]))", error: true }
