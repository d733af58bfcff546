(component_declaration "component" @context name: (identifier) @name) @item
(ruitl_declaration "ruitl" @context name: (identifier) @name) @item
(prop name: (identifier) @name) @item
(fragment_block "fragment" @context name: (string) @name) @item
