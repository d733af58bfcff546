; In the terms of nvim-treesitter. Helix and Zed have terms, and so files, of their own.
[
  (import_list)
  (component_body)
  (props_block)
  (parameters)
  (slot_parameters)
  (arguments)
  (arms)
  (block)
  (branch)
  (value)
  (element)
] @indent.begin

["}" ")" ">" "/>" (end_tag)] @indent.branch
["}" ")"] @indent.end
(end_tag ">" @indent.end)

[(expression) (statement) (raw_text) (comment) (html_comment)] @indent.auto
