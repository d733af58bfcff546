import { assertThrows } from "@std/assert";
import { fragment, PropsError, text } from "@ruitl/runtime";
import { HtmlAssertion } from "@ruitl/testing";
import {
  Button,
  DataTable,
  Field,
  LinkButton,
  Section,
  Select,
  Tabs,
  TextArea,
} from "@example/ui";

Deno.test("a button passes attributes on, and joins classes", () => {
  new HtmlAssertion(Button()).elementCount("button[type=button]", 1);
  new HtmlAssertion(Button({ type: "submit", class: "wide", "hx-post": "/a" }))
    .elementCount('button.button.wide[type=submit][hx-post="/a"]', 1);
});

Deno.test("a link button is a link, with the URL's guard", () => {
  new HtmlAssertion(LinkButton({ href: "javascript:alert(1)" }))
    .elementCount('a.button[href^="about:invalid"]:not([type])', 1);
});

Deno.test("each kind of field is tied to its label, hint and error", () => {
  const props = { label: "Tea", name: "tea", hint: "Any", error: "None" };
  const options = [{ value: "a", label: "Assam" }];
  const fields = [Field(props), TextArea(props), Select({ ...props, options })];
  for (const field of fields) {
    new HtmlAssertion(field)
      .elementCount("label[for=tea], #tea-hint, #tea-error", 3)
      .elementCount('#tea[aria-describedby="tea-hint tea-error"]', 1)
      .elementCount("#tea[name=tea][aria-invalid=true]", 1);
  }
  new HtmlAssertion(Field({ label: "Tea", name: "tea" }))
    .notContains("aria-describedby").elementCount("[aria-invalid], p", 0);
});

Deno.test("a select marks its value", () => {
  const options = ["a", "b"].map((value) => ({ value, label: value }));
  new HtmlAssertion(Select({ label: "Tea", name: "tea", options, value: "b" }))
    .elementCount("[selected]", 1).elementCount("[value=b][selected]", 1);
});

Deno.test("a table prints cells as text, or says that it is empty", () => {
  const table = (rows: string[]) =>
    new HtmlAssertion(DataTable({
      caption: "Words",
      rows,
      columns: [
        { title: "Word", cell: (word) => word },
        { title: "Length", cell: (word) => word.length, numeric: true },
      ],
    }));
  table(["<b>"]).elementCount('th[scope=row]:contains("<b>")', 1)
    .elementCount('td.numeric:contains("3")', 1);
  table([]).elementCount('td[colspan="2"]:contains("Nothing to show.")', 1);
});

Deno.test("a section's heading is one level below its parent's", () => {
  const inner = Section({ title: "Inner", children: text("") });
  const outer = Section({ title: "Outer", children: fragment(inner, inner) });
  new HtmlAssertion(fragment(outer, inner))
    .elementCount("h2", 2).elementCount("section section > h3", 2);
});

Deno.test("tabs refuse a selection that they do not have", () => {
  const tabs = [{ title: "One", content: "1" }];
  assertThrows(
    () => Tabs({ id: "a", label: "A", tabs, selected: 1 }),
    PropsError,
  );
});
