-- Tells the injection queries which YAML scalars are Bases expressions.

local M = {}

local query = require('vim.treesitter.query')
local node_text = vim.treesitter.get_node_text or query.get_node_text

-- Whether the YAML around `node` is a `.base` file, or a `base` block in Markdown.
local function in_base(node, buffer)
  if vim.api.nvim_buf_get_name(buffer):match('%.base$') then
    return true
  end
  if vim.bo[buffer].filetype ~= 'markdown' then
    return false
  end
  for row = node:start() - 1, 0, -1 do
    local line = vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1] or ''
    local info = line:match('^[%s>]*```+%s*(%S*)') or line:match('^[%s>]*~~~+%s*(%S*)')
    if info then
      return info == 'base'
    end
  end
  return false
end

-- The keys that lead to `node`, outermost first, or nil if it is itself in a key.
local function keys_to(node, buffer)
  local keys = {}
  local parent = node:parent()
  while parent do
    local key = parent:field('key')[1]
    if key and key:id() == node:id() then
      return nil
    elseif key then
      table.insert(keys, 1, node_text(key, buffer))
    end
    node, parent = parent, parent:parent()
  end
  return keys
end

local function is_expression(node, buffer)
  local keys = in_base(node, buffer) and keys_to(node, buffer)
  if not keys then
    return false
  end
  -- A view's `summaries` hold names, not expressions.
  return keys[1] == 'filters'
    or keys[1] == 'formulas'
    or keys[1] == 'summaries'
    or (keys[1] == 'views' and keys[2] == 'filters')
end

-- Passes the injection query of `language` through `edit`, if its parser is installed.
local function edit_injections(language, edit)
  if #vim.api.nvim_get_runtime_file('parser/' .. language .. '.*', false) == 0 then
    return
  end
  local lines = {}
  for _, path in ipairs((query.get_files or query.get_query_files)(language, 'injections')) do
    vim.list_extend(lines, vim.fn.readfile(path))
  end
  local set = query.set or query.set_query
  set(language, 'injections', (edit(table.concat(lines, '\n'))))
end

-- Before 0.9, Neovim calls `injection.language` just `language`. It also stops looking for injections
-- at the first tree that has none, so every `root` gets one of a language that does not exist.
local function for_old_neovim(root)
  return function(text)
    return text:gsub('injection%.language', 'language') .. ('\n((%s) @_root (#set! language "none"))'):format(root)
  end
end

-- Neovim ships a parser named `query`, for tree-sitter's own queries, which would colour the same blocks.
-- The first pattern on a block's language is Markdown's own.
local function spare_query_blocks(text)
  return text:gsub('%(language%) (@[%w_.]+)%)', '%0 (#not-eq? %1 "query")', 1)
end

--- Defines the predicate `base-expression?`, and fits the queries to this version of Neovim.
function M.register()
  query.add_predicate('base-expression?', function(match, _, source, predicate)
    -- A capture is a node in older versions, and a list of nodes in newer ones.
    local captured = match[predicate[2]]
    local node = type(captured) == 'table' and captured[1] or captured
    return type(source) == 'number' and is_expression(node, source)
  end)

  if vim.fn.has('nvim-0.9') == 1 then
    edit_injections('markdown', spare_query_blocks)
  else
    for language, root in pairs({ markdown = 'document', markdown_inline = 'inline', yaml = 'stream' }) do
      edit_injections(language, for_old_neovim(root))
    end
  end
end

return M
