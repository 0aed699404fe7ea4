-- Starts `vaultql lsp`, once for each vault.

local M = {}

local VAULT_MARKERS = { '.obsidian', '.silverbullet.db', '.silverbullet.db.json', 'mdbase.yaml' }

local function enclosing_vault(folder)
  for _, marker in ipairs(VAULT_MARKERS) do
    if vim.fn.getftype(folder .. '/' .. marker) ~= '' then
      return folder
    end
  end
  local parent = vim.fn.fnamemodify(folder, ':h')
  return parent ~= folder and enclosing_vault(parent) or nil
end

-- What `vim.lsp.start` does, for Neovim 0.7.
local function start_or_reuse(config, options)
  for _, client in ipairs(vim.lsp.get_active_clients()) do
    if client.name == config.name and client.config.root_dir == config.root_dir then
      return vim.lsp.buf_attach_client(options.bufnr, client.id)
    end
  end
  local id = vim.lsp.start_client(config)
  return id and vim.lsp.buf_attach_client(options.bufnr, id)
end

--- Attaches the server to `buffer` if it is a base, a Dataview query, or a note in a vault.
function M.attach(buffer)
  local command = vim.g.vaultql_command or 'vaultql'
  local path = vim.api.nvim_buf_get_name(buffer)
  if path == '' or vim.bo[buffer].buftype ~= '' or vim.fn.executable(command) ~= 1 then
    return
  end
  local folder = vim.fn.fnamemodify(path, ':h')
  local vault = enclosing_vault(folder)
  if path:match('%.base$') or path:match('%.dql$') or (vault and vim.bo[buffer].filetype == 'markdown') then
    local start = vim.lsp.start or start_or_reuse
    start({ name = 'vaultql', cmd = { command, 'lsp' }, root_dir = vault or folder }, { bufnr = buffer })
  end
end

return M
