; extends

((string_scalar) @injection.content
  (#base-expression? @injection.content)
  (#set! injection.language "bases"))

(([(single_quote_scalar) (double_quote_scalar)] @injection.content)
  (#base-expression? @injection.content)
  (#offset! @injection.content 0 1 0 -1)
  (#set! injection.language "bases"))

; A block scalar starts with its header: `|` or `>`, perhaps with `-` or `+`.
((block_scalar) @injection.content
  (#base-expression? @injection.content)
  (#lua-match? @injection.content "^.[^-+]")
  (#offset! @injection.content 0 1 0 0)
  (#set! injection.language "bases"))

((block_scalar) @injection.content
  (#base-expression? @injection.content)
  (#lua-match? @injection.content "^.[-+]")
  (#offset! @injection.content 0 2 0 0)
  (#set! injection.language "bases"))
