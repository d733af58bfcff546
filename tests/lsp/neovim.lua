-- Edits the open template through the language server, and writes what it saw to $RESULT.
local seen = {}

local function wait(what, ready)
  assert(vim.wait(120000, ready, 20), "timed out waiting for " .. what)
end

local function put_cursor(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "ce") > 0, "no " .. pattern)
end

local function line_with(pattern)
  return vim.fn.getline(vim.fn.search(pattern, "nw"))
end

local function ask(method)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, response = next(vim.lsp.buf_request_sync(0, method, params, 120000))
  return response.result
end

local function steps()
  local page = vim.api.nvim_get_current_buf()
  wait("a type error", function()
    return #vim.diagnostic.get(page) > 0
  end)
  local first = vim.diagnostic.get(page)[1]
  seen.underlined = vim.fn.getline(first.lnum + 1):sub(first.col + 1, first.end_col)

  -- The cursor is on the `}` after `user.`.
  vim.cmd([[%s/user\.nam}/user.}/]])
  put_cursor([[user\.}]])
  local items = ask("textDocument/completion").items
  seen.completions = vim.tbl_map(function(item)
    return item.label
  end, items)
  vim.lsp.util.apply_text_edits({ items[1].textEdit }, page, "utf-16")
  wait("the error to go", function()
    return #vim.diagnostic.get(page) == 0
  end)

  put_cursor("@Card")
  vim.lsp.buf.definition()
  wait("the jump", function()
    return vim.api.nvim_get_current_buf() ~= page
  end)
  seen.definition = vim.fn.expand("%:t") .. ": " .. vim.fn.getline(".")
  vim.api.nvim_set_current_buf(page)

  put_cursor("@Card( t")
  -- The first leaves main.ts unsaved, so the second must go by its buffer.
  for _, name in ipairs({ "caption_of_card", "heading" }) do
    vim.lsp.buf.rename(name)
    wait("the rename", function()
      return line_with(name) ~= ""
    end)
    -- Neovim holds the edits of other buffers back for a moment.
    wait("the server to know the new name", function()
      local hover = ask("textDocument/hover")
      return hover and hover.contents.value:find(name .. ": string.*Shown at the top")
    end)
  end

  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = 120000 })
  else
    vim.lsp.buf.formatting_sync(nil, 120000)
  end
  vim.cmd("wall")
end

local ok, failure = pcall(steps)
seen.failure = not ok and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, vim.env.RESULT)
vim.cmd("qall!")
