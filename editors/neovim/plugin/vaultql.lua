-- Sets up file types, injections and the language server for bases and for queries in notes.

local group = vim.api.nvim_create_augroup('vaultql', {})

for pattern, filetype in pairs({ ['*.base'] = 'yaml', ['*.dql'] = 'dataview' }) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    group = group,
    pattern = pattern,
    command = 'setlocal filetype=' .. filetype,
  })
end

vim.api.nvim_create_autocmd('FileType', {
  group = group,
  pattern = { 'markdown', 'yaml', 'dataview' },
  callback = function(event)
    require('vaultql.server').attach(event.buf)
  end,
})

require('vaultql.injections').register()
