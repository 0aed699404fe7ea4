; A scalar's children are left out of what is injected, which drops its quotes or its `|`.

((block_mapping_pair
  key: (_) @_key
  value: (_ [
    (plain_scalar (string_scalar) @injection.content)
    (single_quote_scalar) @injection.content
    (double_quote_scalar) @injection.content
    (block_scalar) @injection.content
  ]))
  (#eq? @_key "filters")
  (#set! injection.language "bases"))

((block_mapping_pair
  key: (_) @_key
  value: (block_node (block_sequence (block_sequence_item (_ [
    (plain_scalar (string_scalar) @injection.content)
    (single_quote_scalar) @injection.content
    (double_quote_scalar) @injection.content
    (block_scalar) @injection.content
  ])))))
  (#any-of? @_key "and" "or" "not")
  (#set! injection.language "bases"))

; At the top level only: a view's `summaries` hold names.
((document (block_node (block_mapping (block_mapping_pair
  key: (_) @_key
  value: (block_node (block_mapping (block_mapping_pair value: (_ [
    (plain_scalar (string_scalar) @injection.content)
    (single_quote_scalar) @injection.content
    (double_quote_scalar) @injection.content
    (block_scalar) @injection.content
  ]))))))))
  (#any-of? @_key "formulas" "summaries")
  (#set! injection.language "bases"))
