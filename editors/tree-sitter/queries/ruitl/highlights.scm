; Neovim, Helix and Zed share this file. Each falls back from `a.b` to `a`, so every name here starts
; with one that all three know. No node is captured twice, so their rules for ties do not matter.

[(comment) (html_comment)] @comment
[(string) (attribute_value) (quoted_attribute_value)] @string
(entity) @string.special
(number) @constant.numeric
(type) @type

["private" "component" "ruitl" "props" "const" "let" "extends" "where" "slot" "fragment"] @keyword
["import" "type" "as"] @keyword.import
["if" "else" "match"] @keyword.conditional
["for" "in" "of"] @keyword.repeat
["await" "pending" "catch"] @keyword.coroutine

["=" "=>" "|" "+" "?" "!" "..."] @operator
["," ";" ":" "."] @punctuation.delimiter
["(" ")" "<" ">" "</" "/>"] @punctuation.bracket
(value ["{" "}"] @punctuation.special)
(spread_attribute ["{" "}"] @punctuation.special)
(block ["{" "}"] @punctuation.bracket)
(branch ["{" "}"] @punctuation.bracket)
(arms ["{" "}"] @punctuation.bracket)
(import_list ["{" "}"] @punctuation.bracket)
(component_body ["{" "}"] @punctuation.bracket)
(props_block ["{" "}"] @punctuation.bracket)

(tag_name) @tag
(doctype) @keyword.directive
(attribute_name) @attribute

(component_declaration name: (identifier) @function)
(ruitl_declaration name: (identifier) @function)
(type_parameter name: (identifier) @type)
(prop name: (identifier) @variable.parameter)
(rest_prop name: (identifier) @variable.parameter)
(slot_parameters (identifier) @variable.parameter)
(import_specifier (identifier) @variable)

(call "@" @punctuation.special)
(call namespace: (identifier) @variable)
(call name: (identifier) @function.call)
(argument name: (identifier) @attribute)
(slot_block name: (identifier) @attribute)

(const_statement pattern: (identifier) @variable)
(for_block (identifier) @variable)
(await_block pattern: (identifier) @variable)
(catch_clause pattern: (identifier) @variable)

["Some" "None" "Ok" "Err"] @constructor
(variant (identifier) @variable)
(constant (identifier) @constant)
(wildcard) @constant.builtin
