format: 1
defaults:
  dialect: dataview
  feature: display
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: display of plain values
    source: '[display(null), display(5), display(true), display("plain")]'
    value: ["", "5", "true", plain]
  - name: display drops emphasis
    source: display("**bold** and *slanted* and `code`")
    value: bold and slanted and code
  - name: display keeps the text of links
    source: display("[site](https://example.org) and [[Note]] and [[Other|shown]]")
    value: site and Note and shown
  - { name: display drops a heading's mark, source: display("# Heading"), value: Heading }
  - name: display of links
    source: "[display([[Folder/Note]]), display([[Note|**shown**]]), display([[Note#Part]])]"
    value: [Note, shown, Note > Part]
  - { name: display of a list, source: 'display([1, null, [[a]], ["b", "c"] ])', value: "1, , a, b, c" }
  - name: display of dates, durations and objects
    source: "[display(date(2024-11-18)), display(dur(90 min)), display({a: 1})]"
    value: ["November 18, 2024", "1 hour, 30 minutes", "{ a: 1 }"]
