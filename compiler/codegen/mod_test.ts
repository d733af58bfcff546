import { assertEquals } from "@std/assert";
import { assertSnapshot } from "../../tests/support/snapshot.ts";
import { exportsOf, generateMod, parse, printAst, readMod } from "../mod.ts";
import { compileFiles } from "../test_support.ts";

const RECEIPT = `import "./models.ts" { type Order, money }

// What was bought.
component Receipt {
  props {
    order: Order,
    // Shown on top.
    title: String = "Your order",
    columns: u8 = 2 where columns > 0,
    note: string?,
  }
}

ruitl Receipt(order: Order) {
  <section class={["receipt", { paid: order.paid }]}>
    <h2>{title}</h2>
    for line, i in order.lines {
      const total = line.price * line.count;
      <a href={\`/items/\${line.id}\`}>{i + 1}. {money(total)}</a>
    } else {
      <p>Nothing yet.</p>
    }
    if let Some(text) = note { <p>{text}</p> }
    match order.status {
      "new" => { @Button(text: "Pay") { {children} } }
      "paid" => order.late && "Late"
    }
  </section>
}
`;

Deno.test("generated code is fit to be reviewed", async () => {
  const { code } = compileFiles({
    "Receipt.ruitl": RECEIPT,
    "ui/Button.ruitl": "ruitl Button(text: string) { {text}{children} }",
  }).get("Receipt.ruitl")!;
  await assertSnapshot(code, new URL("receipt.snap", import.meta.url));
});

Deno.test("the tree is printed as an outline", () => {
  assertEquals(
    printAst(parse("ruitl A() {<b>{1}</b>}")),
    `declarations:
  - ruitl 1:1-1:23
    name: 1:7-1:8 "A"
    parameters: 1:8-1:10
    body: 1:11-1:23
      nodes:
        - element 1:12-1:22
          name: 1:13-1:14 "b"
          startTag: 1:12-1:15 "<b>"
          nodes:
            - value 1:15-1:18
              expression: code 1:16-1:17 "1"
          endTag: 1:18-1:22 "</b>"
`,
  );
});

Deno.test("mod.ts exports the names that are unique", () => {
  const { code, ambiguous } = generateMod([
    ["b/X.ruitl", exportsOf(parse("ruitl Icon() {} component Only {}"))],
    ["a #1/X.ruitl", exportsOf(parse("ruitl Icon() {} ruitl Card() {}"))],
  ]);
  assertEquals(readMod(code).get("a #1/X.ruitl"), [{
    name: "Card",
    kind: "component",
  }]);
  assertEquals(code.split("\n").filter((line) => line.startsWith("export")), [
    'export { Card, type CardProps } from "./a %231/X_ruitl.ts";',
    'export { type OnlyProps } from "./b/X_ruitl.ts";',
  ]);
  assertEquals(ambiguous, [{
    name: "Icon",
    paths: ["a #1/X.ruitl", "b/X.ruitl"],
  }]);
});
