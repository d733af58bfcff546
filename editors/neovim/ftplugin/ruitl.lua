-- Runs for each template's buffer: sets its options, and starts highlighting and the server.
if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1
vim.b.undo_ftplugin = "setlocal commentstring< comments< expandtab< shiftwidth< omnifunc<"

vim.bo.commentstring = "// %s"
vim.bo.comments = "s1:/*,mb:*,ex:*/,://"
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"

local buffer = vim.api.nvim_get_current_buf()
require("ruitl.server").attach(buffer)
if vim.g.ruitl_treesitter ~= false and vim.g.ruitl_treesitter ~= 0 then
  require("ruitl.grammar").attach(buffer)
end
