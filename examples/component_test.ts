// Testing components takes no server and no browser.
import { ComponentContext } from "@ruitl/runtime";
import {
  assertRendersTo,
  ComponentTestHarness,
  HtmlAssertion,
} from "@ruitl/testing";
import { Button, Navigation, SunlightPanel } from "../templates/mod.ts";

Deno.test("a button with no href submits its form", () => {
  assertRendersTo(
    Button({ text: "Save" }),
    '<button class="button solid">Save</button>',
  );
});

Deno.test("the navigation marks the current page", () => {
  const markup = new ComponentTestHarness(Navigation)
    .withContext(new ComponentContext().withPath("/moons"))
    .renderString({});

  new HtmlAssertion(markup)
    .elementCount("a[aria-current]", 1)
    .elementCount('a[aria-current=page][href="/moons"]', 1);
});

Deno.test("a panel explains a query that fails", async () => {
  const probe = () => Promise.reject(new Error("offline"));
  const markup = await SunlightPanel({ world: "Vulcan", probe }).renderAsync();

  new HtmlAssertion(markup).elementCount(".failed", 1).notContains("offline");
});
