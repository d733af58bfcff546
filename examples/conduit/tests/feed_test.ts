import { assertEquals } from "@std/assert";
import { SaxesParser } from "npm:saxes@6.0.0";
import { sampleSite } from "./visitor.ts";

/** The Atom elements of a document, in order. Throws unless it is well-formed. */
function parseAtom(xml: string) {
  const elements: { name: string; text: string; href?: string }[] = [];
  const open: typeof elements = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ uri, local, attributes }) => {
    assertEquals(uri, "http://www.w3.org/2005/Atom");
    open.push({ name: local, text: "", href: attributes.href?.value });
    elements.push(open.at(-1)!);
  });
  parser.on("text", (text) => open.length && (open.at(-1)!.text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return (name: string) => elements.filter((element) => element.name === name);
}

Deno.test("the feed is XML that keeps users' text", async () => {
  using site = await sampleSite("https://example.com");
  const { id } = site.db.users.profile("baker")!;
  site.db.articles.create(id, {
    title: "</title> & 'co' ]]>",
    description: "A bell\u0007 and a\u00a0space \uffff",
    body: "**1 < 2**",
    tags: ["tea"],
  });
  const { headers, text } = await site.visitor().get("/feed.xml");
  assertEquals(
    headers.get("content-type"),
    "application/atom+xml; charset=utf-8",
  );

  const all = parseAtom(text);
  assertEquals(all("entry").length, 13);
  assertEquals(all("title")[1].text, "</title> & 'co' ]]>");
  assertEquals(all("summary")[0].text, "A bell\ufffd and a\u00a0space \ufffd");
  assertEquals(all("content")[0].text, "<p><strong>1 &lt; 2</strong></p>\n");
  assertEquals(all("id")[1].text, "https://example.com/article/title-co");
  assertEquals(all("link")[2].href, "https://example.com/article/title-co");
  assertEquals(all("updated")[0].text, all("updated")[1].text);
});
