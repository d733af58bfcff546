; Which ranges are indented, in Zed's terms.
(_ "{" "}" @end) @indent
(_ "(" ")" @end) @indent
(_ "<" [">" "/>"] @end) @indent

(element
  (start_tag) @start
  (end_tag) @end) @indent
