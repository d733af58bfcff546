import { assertEquals, assertStringIncludes } from "@std/assert";
import { checkPages } from "./check.ts";

const block = (info: string, code: string) =>
  `\`\`\`${info}\n${code}\n\`\`\`\n`;
const HELLO = block(
  "ruitl",
  '// templates/Hello.ruitl\nruitl Hello(name: string = "you") {\n  <p>{name}</p>\n}',
);
const SERVER = (body: string) =>
  block("ts", `Deno.serve({ port: 80 }, () => ${body});`);

const SOUND = [
  HELLO,
  block("html", "<p>\n  you\n</p>"),
  '<!-- given const names = ["a"]; -->\n',
  block("ruitl", "for name in names { @Hello(name) }"),
  block("html", "<p>a</p>"),
  block("ruitl", "ruitl Count(n: number) { {n} }"),
  "<!-- render Count({ n: 2 }) -->\n",
  block("html", "2"),
  "<!-- given\n// name.ts\nexport const name = 'b';\n-->\n",
  block(
    "ts",
    'import { Hello } from "./templates/mod.ts";\n' +
      'import { name } from "./name.ts";\n' +
      "console.log(Hello({ name }).render());",
  ),
  block("html", "<p>b</p>"),
  SERVER('new Response("served")'),
  block("text", "served"),
  block("ruitl error", "@Nobody()"),
  block("ruitl type-error", "@Hello(name: 1)"),
  block("ts no-run", "throw new Error();"),
  block("ruitl ignore", "<p>{…"),
].join("");

const FAULTY = [
  [block("ruitl", "@Nobody()"), "Nobody"],
  [block("ruitl", "<p>{nobody}</p>"), "Cannot find name 'nobody'"],
  [HELLO + block("html", "<p>me</p>"), "the output is:\n<p>you</p>"],
  [HELLO + HELLO, "already named"],
  [block("ruitl error", "<p></p>"), "compiles with no message"],
  [block("ruitl error", "@Nobody()") + block("text", "oops"), "1 | @Nobody()"],
  [block("ruitl type-error", "<p></p>"), "passes `deno check`"],
  [block("ts norun", ""), "Unknown word"],
  [block("ts no-run", "const n: number = '';"), "TS2322"],
  [block("ts", "throw new Error('boom');"), "boom"],
  [block("ts", "Deno.test('t', () => { throw new Error('red'); });"), "red"],
  [SERVER("new Response(null, { status: 500 })"), "GET / gave 500"],
  ["<!-- given const a = 1; -->", "belongs to no block"],
];

Deno.test("sound examples pass, and each kind of fault is reported", async () => {
  const [sound, ...faulty] = await checkPages(
    [SOUND, ...FAULTY.map(([page]) => page)],
  );
  assertEquals(sound, []);
  FAULTY.forEach(([page, message], i) => {
    assertEquals(faulty[i].length, 1, page);
    assertStringIncludes(faulty[i][0].message, message);
  });
});
