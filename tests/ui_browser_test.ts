// The example library's showcase, driven with a mouse and a keyboard.
import { assertEquals, assertNotEquals } from "@std/assert";
import { Showcase } from "../examples/ui/showcase/templates/mod.ts";
import { openBrowser, type Page } from "./support/browser.ts";
import { testWith } from "./support/mod.ts";
import {
  assertAccessible,
  assertFitsWidth,
  assertTexts,
  collectErrors,
  styleOf,
} from "./support/page_checks.ts";
import { serveLocally } from "./support/served.ts";

const PANELS = "[role=tabpanel]:visible";

async function useDialogAndToast(page: Page) {
  const dialog = page.getByRole("dialog", { name: "Empty the basket?" });
  for (const closer of ["Keep it", "Empty it"]) {
    await page.getByRole("button", { name: "Empty the basket" }).click();
    await dialog.getByRole("button", { name: closer }).click();
    await dialog.waitFor({ state: "hidden" });
    await assertTexts(page, ":focus", ["Empty the basket"]);
  }
  const toast = page.getByRole("status").getByRole("dialog");
  await toast.getByRole("button", { name: "Dismiss" }).click();
  await toast.waitFor({ state: "hidden" });
}

testWith("chromium", "the example library", async (t) => {
  await using server = serveLocally(() => Showcase().toResponse());
  await using browser = await openBrowser();
  const page = await browser.newPage({ viewport: { width: 320, height: 640 } });
  const errors = collectErrors(page);
  await page.goto(server.url);

  await t.step("fits a phone, and passes axe in light and dark", async () => {
    await assertFitsWidth(page);
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await assertAccessible(page);
      await page.getByRole("button", { name: "Empty the basket" }).click();
      await assertAccessible(page);
      await page.keyboard.press("Escape");
    }
  });

  await t.step("opens and closes a dialog and a toast", async () => {
    await useDialogAndToast(page);
  });

  await t.step("opens a menu below its button", async () => {
    const opener = page.getByRole("button", { name: "Choose a tea" });
    await opener.click();
    await assertTexts(page, ":popover-open a", ["Sencha", "Assam"]);
    await assertAccessible(page);
    const [button, menu] = [
      (await opener.boundingBox())!,
      (await page.locator(":popover-open").boundingBox())!,
    ];
    assertEquals(Math.round(menu.x), Math.round(button.x));
    await page.keyboard.press("Escape");
    await page.locator(".menu").waitFor({ state: "hidden" });
  });

  await t.step("moves between tabs with the keyboard", async () => {
    await page.getByRole("tab", { name: "Oolong" }).click();
    await assertTexts(page, PANELS, ["Steep the same leaves again and again."]);
    for (
      const [key, title] of [
        ["ArrowRight", "Black"],
        ["ArrowRight", "Green"],
        ["ArrowLeft", "Black"],
        ["Home", "Green"],
        ["End", "Black"],
      ]
    ) {
      await page.keyboard.press(key);
      await assertTexts(page, "[aria-selected=true], :focus", [title]);
    }
    await page.keyboard.press("Tab");
    await assertTexts(page, ":focus", ["Use boiling water, for four minutes."]);
    assertEquals(errors, []);
  });

  await t.step("takes a theme from the elements around it", async () => {
    assertNotEquals(
      await styleOf(page, ".themed .primary", "background-color"),
      await styleOf(page, ".primary", "background-color"),
    );
  });

  await t.step("works without JavaScript", async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(server.url);
    await useDialogAndToast(plain);
    assertEquals(await plain.locator(PANELS).count(), 3);
    assertEquals(await plain.getByRole("tab").count(), 0);
  });
});
