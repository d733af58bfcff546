; The nodes that an editor may fold.
[
  (component_declaration)
  (props_block)
  (ruitl_declaration)
  (statement)
  (element)
  (call)
  (slot_block)
  (fragment_block)
  (if_block)
  (for_block)
  (match_block)
  (arm)
  (await_block)
  (comment)
  (html_comment)
] @fold

(expression (block) @fold)
(statement (block) @fold)
