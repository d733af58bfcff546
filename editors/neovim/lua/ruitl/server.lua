-- Starts the language server, one for each project.
local warn = require("ruitl.notify")

local ROOT_MARKERS = { "ruitl.toml", "deno.json", "deno.jsonc", ".git" }

local function find_command()
  if vim.g.ruitl_server then
    local command = vim.g.ruitl_server
    command = type(command) == "string" and { command } or command
    if vim.fn.executable(command[1] or "") == 1 then
      return command
    end
    return warn("cannot run " .. vim.inspect(command[1]) .. ", which vim.g.ruitl_server names.")
  end
  -- Full paths, because on Windows the command is a .cmd file that its bare name does not start.
  if vim.fn.executable("ruitl-lsp") == 1 then
    return { vim.fn.exepath("ruitl-lsp") }
  end
  if vim.fn.executable("deno") == 1 then
    return { vim.fn.exepath("deno"), "run", "-A", "jsr:@ruitl/cli", "lsp" }
  end
  warn("neither ruitl-lsp nor deno is on PATH. Install Deno, or set vim.g.ruitl_server.")
end

--- The nearest folder above `path` that holds a project, or nil for a lone file.
local function find_root(path)
  local folder = vim.fn.fnamemodify(path, ":h")
  if folder == path then
    return nil
  end
  for _, marker in ipairs(ROOT_MARKERS) do
    if vim.fn.getftype(folder .. "/" .. marker) ~= "" then
      return folder
    end
  end
  return find_root(folder)
end

-- Neovim 0.7 does not list a client that is still starting, so the ids are kept here.
local client_ids = {}

--- vim.lsp.start() for Neovim 0.7, which lacks it.
local function start_or_reuse(config, options)
  local root = config.root_dir or ""
  if not vim.lsp.get_client_by_id(client_ids[root] or 0) then
    client_ids[root] = vim.lsp.start_client(config)
  end
  if client_ids[root] then
    vim.lsp.buf_attach_client(options.bufnr, client_ids[root])
  end
end

local M = {}

function M.attach(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  -- Previews, diffs of old revisions and unnamed buffers have no file for the server to know.
  if path == "" or path:match("^%a[%w+.-]+://") or vim.bo[buffer].buftype ~= "" then
    return
  end
  local command = find_command()
  if not command then
    return
  end
  -- Completion plugins put their capabilities in the "*" entry (Neovim 0.11 and later).
  local shared = vim.lsp.config and vim.lsp.config["*"] or {}
  local config = vim.tbl_extend("force", shared, {
    name = "ruitl",
    cmd = command,
    root_dir = find_root(path),
  })
  config.on_init = function(client, ...)
    require("ruitl.scripts").follow(client)
    for _, theirs in ipairs(type(shared.on_init) == "table" and shared.on_init or { shared.on_init }) do
      theirs(client, ...)
    end
  end
  local start = vim.lsp.start or start_or_reuse
  start(config, { bufnr = buffer })
end

return M
