-- An autocommand, because vim.filetype.add() is off by default in Neovim 0.7.
vim.cmd([[autocmd BufRead,BufNewFile *.ruitl set filetype=ruitl]])
