-- Highlighting, from the tree-sitter grammar beside this plugin. The parser is built on first use.
local warn = require("ruitl.notify")

local this_file = vim.fn.resolve(debug.getinfo(1, "S").source:sub(2))
local GRAMMAR = vim.fn.fnamemodify(this_file, ":p:h:h:h:h") .. "/tree-sitter"
local SOURCE = GRAMMAR .. "/src"

--- Named after its sources, so that it is built again when they change.
local function parser_path()
  local sources = {}
  for _, file in ipairs(vim.fn.globpath(vim.fn.escape(SOURCE, ","), "**/*.[ch]", true, true)) do
    table.insert(sources, table.concat(vim.fn.readfile(file), "\n"))
  end
  local hash = vim.fn.sha256(table.concat(sources)):sub(1, 16)
  return vim.fn.stdpath("cache") .. "/ruitl/parser-" .. hash .. ".so"
end

local function build(path, on_built)
  local compiler = vim.tbl_filter(function(name)
    return vim.fn.executable(name) == 1
  end, { "cc", "gcc", "clang" })[1]
  if not compiler then
    return warn("highlighting needs a C compiler (cc, gcc or clang) on PATH.")
  end
  vim.fn.mkdir(vim.fn.fnamemodify(path, ":h"), "p")
  -- Under another name until it is whole, since a second Neovim may be looking for it.
  local partial = path .. "." .. vim.fn.getpid()
  local messages = {}
  vim.fn.jobstart({ compiler, "-shared", "-fPIC", "-O2", "-o", partial, "parser.c", "scanner.c" }, {
    cwd = SOURCE,
    stderr_buffered = true,
    on_stderr = function(_, lines)
      messages = lines
    end,
    on_exit = function(_, code)
      if code ~= 0 or vim.fn.rename(partial, path) ~= 0 then
        return warn("could not build the parser.\n" .. table.concat(messages, "\n"))
      end
      on_built()
    end,
  })
end

local function highlight(buffer)
  if vim.treesitter.start then
    vim.treesitter.start(buffer, "ruitl")
  else
    vim.treesitter.highlighter.new(vim.treesitter.get_parser(buffer, "ruitl"))
  end
end

local loaded = false
local requested = false

local function load(path)
  local language = require("vim.treesitter.language")
  if language.add then
    language.add("ruitl", { path = path })
  else
    language.require_language("ruitl", path)
    -- Neovim 0.7 has no colours for these.
    local colours = vim.treesitter.highlighter.hl_map
    colours.tag = rawget(colours, "tag") or "Statement"
    colours.attribute = rawget(colours, "attribute") or "Identifier"
  end
  -- For its queries/ruitl/.
  vim.opt.runtimepath:append(GRAMMAR)
  loaded = true
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == "ruitl" then
      highlight(buffer)
    end
  end
end

local M = {}

function M.attach(buffer)
  if loaded then
    return highlight(buffer)
  elseif requested then
    return
  end
  requested = true
  if vim.fn.isdirectory(SOURCE) == 0 then
    return warn("there is no grammar at " .. GRAMMAR .. ". Load the plugin from within its clone.")
  end
  local path = parser_path()
  if vim.fn.filereadable(path) == 1 then
    return load(path)
  end
  build(path, function()
    load(path)
  end)
end

return M
