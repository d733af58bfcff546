import { assertEquals } from "@std/assert";
import { decodeSource } from "./decode.ts";
import { encodeSource, MAX_SOURCE_BYTES } from "./source/encoding.ts";

const utf8 = (text: string) => [...new TextEncoder().encode(text)];

Deno.test("a file is written back as it was saved", () => {
  for (
    const encoding of ["utf-8", "utf-8-bom", "utf-16le", "utf-16be"] as const
  ) {
    for (const lineEnd of ["\n", "\r\n", "\r"] as const) {
      const source = { text: "é\n😀\uFFFD\n", encoding, lineEnd };
      assertEquals(decodeSource(encodeSource(source.text, source)), source);
    }
  }
});

Deno.test("bytes that are not text are reported where they stand", () => {
  const cases: [number[], number][] = [
    [[...utf8("a\r\n\uFFFD caf"), 0xe9, 0x20], 7],
    [[0xef, 0xbb, 0xbf, ...utf8("😀"), 0xff], 2],
    [[...utf8("ab"), 0xef, 0xbf], 2],
    [[0x61, 0, 0x62, 0], 1],
    [[0xff, 0xfe, 0x61, 0, 0x00, 0xd8, 0x62, 0], 1],
  ];
  for (const [bytes, start] of cases) {
    const { error } = decodeSource(new Uint8Array(bytes));
    assertEquals([error?.code, error?.span.start], ["bad-encoding", start]);
  }
});

Deno.test("a file over the limit is not decoded", () => {
  const { error } = decodeSource(new Uint8Array(MAX_SOURCE_BYTES + 1));
  assertEquals(error?.code, "file-too-large");
});
