-- Shows the server what is unsaved in TypeScript and JavaScript buffers. Without that, a rename
-- would edit them at the places that they have on the disk. The client is not attached to them,
-- since Neovim would then ask it to complete and format them too.
local LANGUAGES = {
  ts = "typescript",
  mts = "typescript",
  tsx = "typescriptreact",
  js = "javascript",
  mjs = "javascript",
  jsx = "javascriptreact",
}

--- The unsaved scripts, by URI.
local function unsaved()
  local documents = {}
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    local language = LANGUAGES[vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":e")]
    if language and vim.bo[buffer].modified and vim.bo[buffer].buftype == "" then
      local uri = vim.uri_from_bufnr(buffer)
      local text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n") .. "\n"
      local version = vim.api.nvim_buf_get_changedtick(buffer)
      documents[uri] = { uri = uri, languageId = language, version = version, text = text }
    end
  end
  return documents
end

local M = {}

--- Keeps a client's server up to date. Templates are looked at only from their own buffers, so it is
--- enough to catch up on entering one, and before each request, which follows a rename's edits.
function M.follow(client)
  local shown = {}
  local function catch_up()
    local documents = unsaved()
    for uri, old in pairs(shown) do
      if not documents[uri] or documents[uri].version ~= old.version then
        client.rpc.notify("textDocument/didClose", { textDocument = { uri = uri } })
        shown[uri] = nil
      end
    end
    for uri, document in pairs(documents) do
      if not shown[uri] then
        client.rpc.notify("textDocument/didOpen", { textDocument = document })
        shown[uri] = document
      end
    end
  end

  local request = client.rpc.request
  client.rpc.request = function(...)
    catch_up()
    return request(...)
  end
  vim.api.nvim_create_autocmd("BufEnter", {
    pattern = "*.ruitl",
    callback = function()
      -- `true` removes the autocommand.
      return not vim.lsp.get_client_by_id(client.id) or catch_up()
    end,
  })
  catch_up()
end

return M
