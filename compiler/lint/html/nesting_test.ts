import { assertEquals } from "@std/assert";
import { ComponentIndex } from "../../analyze/component_index.ts";
import { signaturesOf } from "../../analyze/signature.ts";
import { parse } from "../../parse/mod.ts";
import { textOf } from "../../source/span.ts";
import { htmlWarnings } from "./mod.ts";

const PARTS = `
ruitl Box() { <div>{children}</div> }
ruitl Lead(aside: Html?) { <p>{children}</p><aside>{aside}</aside> }
ruitl Intro() { <section>@Lead() { {props.children} }</section> }
ruitl Tip() { <span><b>@Box()</b></span> }
ruitl Link() { <span><a href="/">{children}</a></span> }
ruitl Row() { <tr><td>{children}</td></tr> }
ruitl Grid() { <table><tbody>{children}</tbody></table> }
ruitl Same() { {children} }
ruitl Words() { some words }
ruitl Either(big: boolean) { if big { <div>{children}</div> } else { <span>{children}</span> } }
ruitl Both(big: boolean) { if big { <div>a</div> } else { <div>b</div> } }
ruitl Maybe(bare: boolean) { if bare { {children} } else { <p>{children}</p> } }
ruitl Shielded() { <button><div>a</div></button><template><div></div></template> }
ruitl Tree() { <ul><li>@Tree()</li></ul> }
ruitl Listing(item: () => Html) { <p>{item()}</p> }
ruitl Chosen(tag: string) { <div ruitl:tag={tag}>{children}</div> }
ruitl Faulty() { <span><td>a</td></span> }
`;

function check(markup: string): string[] {
  const page = parse(`ruitl Page() { ${markup} }`);
  const files = new Map([["Page.ruitl", page], ["Parts.ruitl", parse(PARTS)]]);
  const index = new ComponentIndex();
  for (const [path, template] of files) {
    assertEquals(template.diagnostics, []);
    index.set(path, signaturesOf(template));
  }
  const templates = { index, templateAt: (path: string) => files.get(path) };
  return htmlWarnings(page, { path: "Page.ruitl", templates }).map((
    { span, message, labels },
  ) =>
    `${textOf(page.text, span)}: ${message.split(":")[0]}; ${labels?.[0].text}`
      .replaceAll("`", "")
  );
}

Deno.test("nesting is checked across components", () => {
  const cases = {
    "<p>@Box()</p>":
      "Box: the <div> that Box prints cannot be inside <p>; the <p> starts here",
    "<p><i>@Tip()</i></p>":
      "Tip: the <div> that Tip prints cannot be inside <p>; the <p> starts here",
    "<p>@Both(big: true)</p>":
      "Both: the <div> that Both prints cannot be inside <p>; the <p> starts here",
    "<a>@Link()</a>":
      "Link: the <a> that Link prints cannot be inside <a>; the <a> starts here",
    "<div>@Row()</div>":
      "Row: the <tr> that Row prints cannot be inside <div>; the <div> starts here",
    "<table>@Words()</table>":
      "Words: the text that Words prints cannot be inside <table>; the <table> starts here",
    "<p>@Tree()</p>":
      "Tree: the <ul> that Tree prints cannot be inside <p>; the <p> starts here",
    "@Lead() { <div></div> }":
      "div: <div> cannot be inside <p>; Lead prints the <p>",
    "@Intro() { @Box() }":
      "Box: the <div> that Box prints cannot be inside <p>; Intro prints the <p>",
    "<p>@Same() { <div></div> }</p>":
      "div: <div> cannot be inside <p>; the <p> starts here",
    "<a>@Lead() { slot aside { <a></a> } }</a>":
      "a: <a> cannot be inside <a>; the <a> starts here",
    "@Listing() { slot item() { <hr> } }":
      "hr: <hr> cannot be inside <p>; Listing prints the <p>",
    "<p>@Box() { <ul></ul> }</p>":
      "Box: the <div> that Box prints cannot be inside <p>; the <p> starts here",
  };
  for (const [markup, expected] of Object.entries(cases)) {
    assertEquals(check(markup), [expected], markup);
  }
});

Deno.test("a call is left alone if it fits, or may fit", () => {
  for (
    const markup of [
      "<div>@Box() { @Lead() { a } }</div>",
      "@Grid() { @Row() { <div>a</div> } }",
      "@Lead() { slot aside { <div></div> } }",
      "<p>@Either(big: false) { a }</p>",
      "@Maybe(bare: true) { <div></div> }",
      "<p>@Shielded()</p>",
      '<p>@Chosen(tag: "b") { a }</p>',
      "<p>@Faulty()</p>",
      "<p>@Unknown() { <div></div> }</p>",
      "for Box in [] { <p>@Box()</p> }",
    ]
  ) assertEquals(check(markup), [], markup);
});
