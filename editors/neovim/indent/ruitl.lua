-- Has Neovim indent templates with lua/ruitl/indent.lua.
if vim.b.did_indent then
  return
end
vim.b.did_indent = 1
vim.b.undo_indent = "setlocal indentexpr< indentkeys<"

vim.bo.indentexpr = "v:lua.require'ruitl.indent'.of_line(v:lnum)"
vim.bo.indentkeys = "o,O,0},0),0],0=</,!^F"
