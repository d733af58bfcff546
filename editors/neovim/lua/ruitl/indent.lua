-- Indentation while typing, from the line before. It uses no parser, so unfinished code is fine.
local VOID = " area base br col embed hr img input link meta param source track wbr "

local function opens(line)
  local tag, rest = line:match(".*<(%a[^%s/>]*)(.*)$")
  local is_start_tag = tag and not VOID:find(" " .. tag:lower() .. " ", 1, true)
  return line:find("[{(%[]%s*$")
    or line:find("^%s*<%a[^<>]*$")
    or line:find("^%s*>%s*$")
    or (is_start_tag and rest:find(">%s*$") and not rest:find("/>%s*$") and not rest:find("</"))
end

local function closes(line)
  return line:find("^%s*[})%]]") or line:find("^%s*</") or line:find("^%s*/?>")
end

local M = {}

function M.of_line(number)
  local before = vim.fn.prevnonblank(number - 1)
  local levels = (opens(vim.fn.getline(before)) and 1 or 0)
    - (closes(vim.fn.getline(number)) and 1 or 0)
  return math.max(0, vim.fn.indent(before) + levels * vim.fn.shiftwidth())
end

return M
