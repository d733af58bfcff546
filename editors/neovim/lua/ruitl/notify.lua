local shown = {}

--- Shows a warning once, however many templates are opened.
return function(message)
  if not shown[message] then
    shown[message] = true
    vim.schedule(function()
      vim.notify("RUITL: " .. message, vim.log.levels.WARN)
    end)
  end
end
