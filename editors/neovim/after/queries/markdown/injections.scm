; extends

; A `dataview` block needs no pattern: Markdown's own query injects the parser of that name.

((fenced_code_block (info_string (language) @_name) (code_fence_content) @injection.content)
  (#eq? @_name "base")
  (#set! injection.language "yaml"))

; Obsidian and SilverBullet both call their blocks `query`. SilverBullet's are a tag, then a clause.
((fenced_code_block (info_string (language) @_name) (code_fence_content) @injection.content)
  (#eq? @_name "query")
  (#match? @injection.content "^[[:space:]]*[^[:space:]]+[[:space:]]+(where|order by|limit|select|render)[[:space:]]")
  (#set! injection.language "silverbullet"))

((fenced_code_block (info_string (language) @_name) (code_fence_content) @injection.content)
  (#eq? @_name "query")
  (#not-match? @injection.content "^[[:space:]]*[^[:space:]]+[[:space:]]+(where|order by|limit|select|render)[[:space:]]")
  (#set! injection.language "note_search"))
