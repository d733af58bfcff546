; Which nodes indent their content, in Helix's terms.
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
] @indent

["}" ")" (end_tag)] @outdent
(start_tag ">" @outdent)
(self_closing_tag "/>" @outdent)
