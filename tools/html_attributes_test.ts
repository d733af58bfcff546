import { type HtmlAttributes, js } from "@ruitl/runtime";
import { assertEquals } from "@std/assert";
import { generate, TARGET } from "./html_attributes.ts";

Deno.test("the committed HtmlAttributes is that of the HTML data", async () => {
  const committed = (await Deno.readTextFile(TARGET)).replaceAll("\r\n", "\n");
  assertEquals(committed, generate(), "run `deno task html-types`");
});

// The type checker tests the rest of this file.
type Props<Declared, Rest> =
  & Declared
  & { [Key in keyof Rest as Exclude<Key, keyof Declared>]: Rest[Key] };
type Field = Props<{ size: "s"[]; online?: Date }, HtmlAttributes<"input">>;

[
  { size: ["s"], online: new Date(), type: "email", required: true },
  { size: [], class: ["a", { b: true }], style: { color: "red" } },
  { size: [], "hx-post": "/", "aria-busy": false, "@click": js`go()` },
  { size: [], autocomplete: "shipping email", hidden: "until-found" },
  // @ts-expect-error A misspelt name.
  { size: [], tpye: "email" },
  // @ts-expect-error A misspelt keyword.
  { size: [], type: "emial" },
  // @ts-expect-error Another element's attribute.
  { size: [], href: "/" },
  // @ts-expect-error A handler takes no string.
  { size: [], onpaste: "go()" },
  // @ts-expect-error Nor does Alpine's.
  { size: [], "@click": "go()" },
  // @ts-expect-error This would turn it on.
  { size: [], disabled: "false" },
  // @ts-expect-error The body is not an attribute.
  { size: [], children: "text" },
] satisfies Field[];

[
  { href: "/", type: "anything", colspan: 2 },
  // @ts-expect-error No element has it.
  { tonne: "plain" },
] satisfies HtmlAttributes[];

[{ viewBox: "0 0 1 1", points: [new Date()] }] satisfies Props<
  { points: Date[] },
  HtmlAttributes<"svg" | "x-chart">
>[];
[{ href: "/" }, { type: "submit" }] satisfies HtmlAttributes<"a" | "button">[];
[{ id: "a" }] satisfies HtmlAttributes<"div">[];
