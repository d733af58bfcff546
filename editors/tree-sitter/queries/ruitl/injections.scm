; A type is not injected: read as a program, `Map<string, number>` is a pair of comparisons.
([(expression) (destructuring) (statement)] @injection.content
  (#set! injection.language "typescript"))

(element
  (start_tag (tag_name) @_name)
  (raw_text) @injection.content
  (#any-of? @_name "script" "SCRIPT")
  (#set! injection.language "javascript"))

(element
  (start_tag (tag_name) @_name)
  (raw_text) @injection.content
  (#any-of? @_name "style" "STYLE")
  (#set! injection.language "css"))

(element
  (start_tag (attribute (attribute_name) @_name))
  (raw_text) @injection.content
  (#eq? @_name "ruitl:verbatim")
  (#set! injection.language "html"))
