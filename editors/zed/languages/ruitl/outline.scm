; What Zed's outline lists.
(component_declaration "component" @context name: (identifier) @name) @item
(ruitl_declaration "private"? @context "ruitl" @context name: (identifier) @name) @item
(prop name: (_) @name) @item
(rest_prop "..." @context name: (identifier) @name) @item
(fragment_block "fragment" @context name: (string) @name) @item
