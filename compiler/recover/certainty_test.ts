import { assert, assertEquals } from "@std/assert";
import { applyEdits, certainFixes } from "../mod.ts";
import { compileFiles } from "../test_support.ts";

const page = (body: string) =>
  `ruitl Page(a: number, b: number, on: boolean, items: number[], name: string) {
  ${body}
}
ruitl Tag(text: string) { {text} }`;

const diagnosticsOf = (text: string) =>
  compileFiles({ "Page.ruitl": text }).get("Page.ruitl")!.diagnostics;

/** What `check --fix` makes of a template. */
function fixed(text: string): string {
  const edits = certainFixes(diagnosticsOf(text)).flat();
  return edits.length > 0 ? fixed(applyEdits(text, edits)) : text;
}

Deno.test("a fix that could change the meaning is left to the author", () => {
  for (
    const body of [
      "{{ a ~ b }}",
      "{{ a + b }}",
      "{{ a // b }}",
      "{{ items[-1] }}",
      "<%= items[-1] %>",
      "{{ items.size }}",
      "{{ items | sort }}",
      "{items | sort}",
      "{name | safe}",
      "{a or b}",
      "{{ unknown }}",
      "{% if items %}x{% endif %}",
      "<% if a %>x<% end %>",
      "{% for x in items %}{{ x }}{% endfor %}",
      "{{#each items}}{{name}}{{/each}}",
      "{% macro row(name) %}{{ name }}{% endmacro %}",
      "{#if on}{{ a ~ b }}{/if}",
      "for (let i = 0; i <= a >> 1; i++) {\n {i}\n  }",
      "for (let i = 0; i < a && on; i++) {\n {i}\n  }",
      "for (const k in items) {\n {k}\n  }",
      "switch a {\n  case 1:\n <p>a</p>\n  case 2:\n <p>b</p>\n  }",
      '<Tag text="a &amp; b" />',
      "<td width={a}px>x</td>",
      '<input checked={on ? "checked" : ""}>',
    ]
  ) {
    assert(diagnosticsOf(page(body)).length > 0, body);
    assertEquals(fixed(page(body)), page(body));
  }
});

Deno.test("a certain fix copies its expressions as they are", () => {
  for (
    const [before, after] of [
      ["{{ name }}", "{name}"],
      ["{#if a >> 1}x{/if}", "if a >> 1 { x }"],
      ["{name === `a\n  b` && <hr>}", "if name === `a\n  b` { <hr> }"],
      ["<% if (a  >  b) { %>x<% } %>", "if a  >  b { x }"],
      ['<Tag text={name + "!"} />', '@Tag(text: name + "!")'],
    ]
  ) assertEquals(fixed(page(before)), page(after));
});

Deno.test("SVG's own camel-case attributes are not taken for React's", () => {
  const svg =
    '<svg viewBox="0 0 1 1"><text textLength="9" clipPathUnits="a">a</text></svg>';
  assertEquals(diagnosticsOf(page(svg)), []);
});
