import { assertEquals } from "@std/assert";
import { attributeKind, isVoidElement } from "./tables.ts";

const EXAMPLES = {
  text: "p title, div data, a download, input content, g values, p on",
  enumerated: "p aria-hidden, input VALUE, p data-on, g data-x-axis, " +
    "p data-href, a hx-target, a hx-push-url, p draggable",
  url: "a HREF, iframe src, script src, form action, button formaction, " +
    "use xlink:href, object data, q cite, a hx-get, a data-hx-post:inherited",
  image: "IMG src, image href, feImage xlink:href, video poster, link href",
  srcset: "img srcset, link imagesrcset",
  animation: "animate values, set to, animate from, animate by",
  refresh: "meta content",
  code:
    "p onClick, p hx-on:click, p hx-on::after-request, p data-hx-on-click, " +
    "p v-on:click, p v-html, p @click.prevent, p :href, p x-bind:href, " +
    "p x-data, p data-x-on:click, p data-x-init, p _, p hx-vars, p :class",
  htmx: "p hx-vals, p data-hx-headers:inherited, p hx-confirm",
  trigger: "p hx-trigger",
  srcdoc: "iframe srcDoc",
  class: "p CLASS",
  style: "p style",
};

Deno.test("each attribute has its kind", () => {
  for (const [kind, examples] of Object.entries(EXAMPLES)) {
    for (const example of examples.split(", ")) {
      const [tag, name] = example.split(" ");
      assertEquals(attributeKind(tag, name), kind, example);
    }
  }
});

Deno.test("void elements are known in any letter case", () => {
  const tags = ["br", "IMG", "b", "colgroup", "my-input"];
  assertEquals(tags.filter(isVoidElement), ["br", "IMG"]);
});
