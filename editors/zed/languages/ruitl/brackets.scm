; The pairs of brackets that Zed matches.
("{" @open "}" @close)
("(" @open ")" @close)
(["<" "</"] @open [">" "/>"] @close)
