; extends

; Dataview's inline query, but not `=` alone, `==` or `=>`.
((code_span) @injection.content
  (#lua-match? @injection.content "^`=[^=>`]")
  (#offset! @injection.content 0 1 0 -1)
  (#set! injection.include-children)
  (#set! injection.language "dataview"))
