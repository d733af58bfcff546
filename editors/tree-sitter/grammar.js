// The structure of a .ruitl file. TypeScript is left in one piece, for an editor to inject its own
// grammar into: src/scanner.c finds where each piece ends, and tells keywords from prose.

const separated = (item, separator) => seq(item, repeat(seq(separator, item)));
const commaList = (item) => optional(seq(separated(item, ","), optional(",")));

export default grammar({
  name: "ruitl",

  // In the order of src/scanner/symbols.h.
  externals: ($) => [
    $._prose,
    $.entity,
    $.comment,
    $.html_comment,
    $._comment_before_value,
    $._comment_rest,
    $.doctype,
    $.raw_text,
    $._start_tag_name,
    $._void_tag_name,
    $._end_tag_name,
    $._stray_tag_name,
    $._self_close,
    $._omitted_end_tag,
    $._block_open,
    $._block_close,
    $._arms_close,
    $._const_end,
    $._raw_mark,
    $._at,
    $._if,
    $._else,
    $._else_before_if,
    $._for,
    $._match,
    $._await,
    $._pending,
    $._catch,
    $._catch_before_pattern,
    $._fragment,
    $._slot,
    $._const,
    $.expression,
    $._braced_expression,
    $._head_expression,
    $._arm_expression,
    $.type,
    $.destructuring,
    $.statement,
    $._code_before_markup,
    $._code_rest,
    $._recovering,
  ],

  extras: ($) => [/[ \t\r\n\f]/, $.comment],

  word: ($) => $.identifier,

  // A prop may be called `where`, which only the token after it shows.
  conflicts: ($) => [[$.prop]],

  rules: {
    source_file: ($) =>
      repeat(
        choice(
          $.import,
          orWithMarkup($, $.statement),
          $.component_declaration,
          $.ruitl_declaration,
          ";",
        ),
      ),

    // Declarations

    import: ($) => seq("import", field("path", $.string), $.import_list),
    import_list: ($) => seq("{", commaList($.import_specifier), "}"),
    import_specifier: ($) =>
      seq(
        optional("type"),
        field("name", choice($.identifier, alias("type", $.identifier))),
        optional(seq("as", field("alias", $.identifier))),
      ),

    component_declaration: ($) =>
      seq(
        optional("private"),
        "component",
        field("name", $.identifier),
        optional($.type_parameters),
        field("body", $.component_body),
      ),
    component_body: ($) =>
      seq("{", optional($.props_block), optional(choice(",", ";")), "}"),
    props_block: ($) => seq("props", "{", repeat($._prop), "}"),

    ruitl_declaration: ($) =>
      seq(
        optional("private"),
        "ruitl",
        field("name", $.identifier),
        optional($.type_parameters),
        $.parameters,
        field("body", $.block),
      ),
    parameters: ($) => seq("(", repeat($._prop), ")"),

    type_parameters: ($) => seq("<", commaList($.type_parameter), ">"),
    type_parameter: ($) =>
      seq(
        field("name", $.identifier),
        optional(
          seq(choice(":", "extends"), separated(field("bound", $.type), "+")),
        ),
        optional(seq("=", field("default", $.type))),
      ),

    _prop: ($) => seq(choice($.prop, $.rest_prop), optional(choice(",", ";"))),
    prop: ($) =>
      seq(
        field("name", choice($._prop_name, alias("where", $.identifier))),
        optional("?"),
        optional(seq(":", field("type", $.type), optional("?"))),
        optional(seq("=", field("default", $._expression))),
        optional(seq("where", field("condition", $._expression))),
      ),
    rest_prop: ($) =>
      seq(
        "...",
        field("name", $.identifier),
        optional(seq(":", field("type", $.type))),
      ),
    _prop_name: ($) =>
      choice($.identifier, alias($._hyphenated_name, $.identifier), $.string),

    // Markup

    block: ($) =>
      seq(
        alias($._block_open, "{"),
        repeat($._node),
        alias($._block_close, "}"),
      ),

    _node: ($) =>
      choice(
        $.text,
        $.html_comment,
        alias($._conditional_comment, $.html_comment),
        $.doctype,
        $.element,
        $.stray_end_tag,
        $.value,
        $.const_statement,
        $.call,
        $.slot_block,
        $.fragment_block,
        $.if_block,
        $.for_block,
        $.match_block,
        $.await_block,
      ),

    text: ($) => prec.right(repeat1(choice($._prose, $.entity))),

    // `<!--[if mso]> … <![endif]-->`, the one kind of comment that may hold values.
    _conditional_comment: ($) =>
      seq(repeat1(seq($._comment_before_value, $.value)), $._comment_rest),

    element: ($) =>
      choice(
        seq(
          $.start_tag,
          optional($.raw_text),
          repeat($._node),
          choice($.end_tag, $._omitted_end_tag),
        ),
        alias($._void_tag, $.start_tag),
        $.self_closing_tag,
      ),
    start_tag: ($) => seq(tagStart($, $._start_tag_name), ">"),
    _void_tag: ($) => seq(tagStart($, $._void_tag_name), ">"),
    self_closing_tag: ($) =>
      choice(
        seq(tagStart($, $._start_tag_name), alias($._self_close, "/>")),
        seq(tagStart($, $._void_tag_name), "/>"),
      ),
    end_tag: ($) => seq("</", alias($._end_tag_name, $.tag_name), ">"),
    stray_end_tag: ($) => seq("</", alias($._stray_tag_name, $.tag_name), ">"),

    attribute: ($) =>
      seq(
        $.attribute_name,
        optional("?"),
        optional(seq(
          "=",
          choice(
            $.attribute_value,
            $.quoted_attribute_value,
            alias($._attribute_code, $.value),
          ),
        )),
      ),
    attribute_name: (_) => /[^\s"'<>/={}?]+/,
    // It outranks a comment, for the sake of `src=//example.com`.
    attribute_value: (_) => token(prec(1, /[^\s"'{}>][^\s{}>]*/)),
    // One that is still being typed ends with its line.
    quoted_attribute_value: (_) =>
      token(choice(/"[^"]*"/, /'[^']*'/, /"[^"\n]*/, /'[^'\n]*/)),
    _attribute_code: ($) => seq("{", $._braced, "}"),
    _comment_in_tag: (_) => seq("{", "}"),
    spread_attribute: ($) => seq("{", "...", $._braced, "}"),

    // Values

    value: ($) =>
      seq("{", optional(alias($._raw_mark, "!")), optional($._braced), "}"),
    _braced: ($) =>
      choice(expression($, $._braced_expression), $.if_expression),
    _expression: ($) => orWithMarkup($, $.expression),
    _unbraced: ($) => choice($._expression, $.if_expression),
    _head: ($) => expression($, $._head_expression),
    // Code with `ruitl { … }` in it. The word `ruitl` stays in the code, where it stands in for the
    // block, so that what an editor injects is still well-formed TypeScript.
    _code_with_markup: ($) =>
      seq(repeat1(seq($._code_before_markup, $.block)), $._code_rest),
    _binding: ($) => choice($.identifier, $.destructuring),

    if_expression: ($) =>
      seq(
        "if",
        field("condition", $._head),
        field("consequence", $.branch),
        optional(
          seq("else", field("alternative", choice($.branch, $.if_expression))),
        ),
      ),
    branch: ($) => seq("{", $._braced, "}"),

    const_statement: ($) =>
      seq(
        alias($._const, "const"),
        field("pattern", $._binding),
        optional(seq(":", field("type", $.type))),
        "=",
        field("value", $._unbraced),
        alias($._const_end, ";"),
      ),

    // Calls

    call: ($) =>
      seq(
        alias($._at, "@"),
        optional(seq(field("namespace", $.identifier), ".")),
        field("name", $.identifier),
        optional($.type_arguments),
        $.arguments,
        optional(field("body", $.block)),
      ),
    type_arguments: ($) => seq("<", commaList($.type), ">"),
    arguments: ($) =>
      seq(
        "(",
        commaList(choice($.argument, $.spread_argument)),
        ")",
      ),
    argument: ($) =>
      seq(
        field("name", $._prop_name),
        optional(seq(choice(":", "="), field("value", $._unbraced))),
      ),
    spread_argument: ($) => seq("...", $._unbraced),

    // Blocks

    slot_block: ($) =>
      seq(
        alias($._slot, "slot"),
        field("name", $._prop_name),
        optional($.slot_parameters),
        field("body", $.block),
      ),
    slot_parameters: ($) =>
      seq(
        "(",
        commaList(
          seq($._binding, optional(seq("=", field("default", $._unbraced)))),
        ),
        ")",
      ),
    fragment_block: ($) =>
      seq(
        alias($._fragment, "fragment"),
        field("name", $.string),
        field("body", $.block),
      ),

    if_block: ($) =>
      seq(
        alias($._if, "if"),
        $._guarded,
        repeat($.else_if_clause),
        optional($.else_clause),
      ),
    else_if_clause: ($) =>
      seq(alias($._else_before_if, "else"), "if", $._guarded),
    else_clause: ($) => seq(alias($._else, "else"), field("body", $.block)),
    _guarded: ($) =>
      seq(
        optional(seq("let", field("pattern", $._pattern), "=")),
        field("condition", $._head),
        field("body", $.block),
      ),

    for_block: ($) =>
      seq(
        alias($._for, "for"),
        optional("await"),
        field("pattern", $._binding),
        optional(seq(",", field("index", $.identifier))),
        choice("in", "of"),
        field("iterable", $._head),
        field("body", $.block),
        optional($.else_clause),
      ),

    match_block: ($) =>
      seq(
        alias($._match, "match"),
        field("subject", $._head),
        field("body", $.arms),
      ),
    arms: ($) =>
      seq(
        "{",
        repeat(seq($.arm, optional(","))),
        alias($._arms_close, "}"),
      ),
    arm: ($) =>
      seq(
        optional("|"),
        separated(field("pattern", $._pattern), "|"),
        "=>",
        field(
          "result",
          choice(
            $.block,
            expression($, $._arm_expression),
            $.if_expression,
          ),
        ),
      ),

    _pattern: ($) =>
      choice($.string, $.number, $.constant, $.variant, $.wildcard),
    constant: ($) => separated($.identifier, "."),
    variant: ($) =>
      choice("None", seq(choice("Some", "Ok", "Err"), "(", $._binding, ")")),
    wildcard: (_) => "_",

    await_block: ($) =>
      seq(
        alias($._await, "await"),
        field("pattern", $._binding),
        "=",
        field("source", $._head),
        field("body", $.block),
        optional($.pending_clause),
        optional($.catch_clause),
      ),
    pending_clause: ($) =>
      seq(alias($._pending, "pending"), field("body", $.block)),
    catch_clause: ($) =>
      seq(
        choice(
          alias($._catch, "catch"),
          seq(
            alias($._catch_before_pattern, "catch"),
            field("pattern", $._binding),
          ),
        ),
        field("body", $.block),
      ),

    // Words

    identifier: (_) => /[\p{XID_Start}_$][\p{XID_Continue}$]*/,
    _hyphenated_name: (_) =>
      /[\p{XID_Start}_$][\p{XID_Continue}$]*(-+[\p{XID_Continue}$]+)+/,
    string: (_) =>
      token(
        choice(/"([^"\\\n]|\\.)*"/, /'([^'\\\n]|\\.)*'/, /`([^`\\]|\\.)*`/),
      ),
    number: (_) => /[-+]?\.?\d([\w.]|[eE][-+])*/,
    comment: (_) =>
      token(choice(/\/\/[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});

/** A piece of code: `token`, or a node of the same name with a block for each markup value. */
function orWithMarkup($, token) {
  return choice(token, alias($._code_with_markup, token));
}

/** The same for a hidden token, which the tree shows as an `expression`. */
function expression($, token) {
  return alias(choice(token, $._code_with_markup), $.expression);
}

function tagStart($, name) {
  return seq(
    "<",
    alias(name, $.tag_name),
    repeat(
      choice(
        $.attribute,
        $.spread_attribute,
        alias($._comment_in_tag, $.value),
      ),
    ),
  );
}
