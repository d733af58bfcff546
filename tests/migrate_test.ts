import { assertEquals, assertStringIncludes } from "@std/assert";
import { decodeSource, encodeSource } from "@ruitl/compiler";
import { tempProject } from "./support/mod.ts";

const RUST = `// Prices, in € 💶
import "std::collections" { HashMap }

component Prices {
    props {
        title: String?,
        cents: HashMap<String, u32>,
        action: String = "buy()".to_string(),
    }
}

ruitl Prices(props: PricesProps) {
    <h2>{props.title.as_ref().map(|it| it.to_uppercase()).unwrap_or_default()}</h2>
    for (i, (name, cents)) in props.cents.iter().enumerate() {
        <p onclick={&props.action}>{format!("{}. {name} {}.{:02}", i + 1, cents / 100, cents % 100)}</p>
    }
}
`;

const MIGRATED = `// Prices, in € 💶

component Prices {
    props {
        title: String?,
        cents: HashMap<String, u32>,
        action: String = "buy()",
    }
}

ruitl Prices(props: PricesProps) {
    <h2>{props.title?.toUpperCase() ?? ""}</h2>
    for [name, cents], i in props.cents {
        <p onclick={trusted(props.action)}>{\`\${i + 1}. \${name} \${Math.trunc(cents / 100)}.\${String(cents % 100).padStart(2, "0")}\`}</p>
    }
}
`;

Deno.test("a migrated template compiles, type-checks and renders", async () => {
  await using project = await tempProject({
    "templates/Prices.ruitl": RUST,
    "main.ts": `import { Prices } from "./templates/mod.ts";
      console.log(Prices({ title: "Menu", cents: new Map([["Tea", 305]]) }).render());`,
  });
  const first = await project.ruitl(["migrate"]);
  assertEquals(first.code, 0, first.stderr);
  assertStringIncludes(
    first.stdout,
    "Migrated 1 of 1 template; 1 place to review",
  );
  assertStringIncludes(first.stderr, "Prices.ruitl:14:21");
  assertEquals(await project.read("templates/Prices.ruitl"), MIGRATED);

  assertEquals(await project.ruitl(["migrate", "--check"]), {
    code: 0,
    stdout: "Nothing to rewrite in 1 template\n",
    stderr: "",
  });
  assertEquals((await project.ruitl(["compile"])).code, 0);
  const { stdout, stderr } = await project.deno([
    "run",
    "-q",
    "--check",
    "main.ts",
  ]);
  assertEquals(
    stdout,
    '<h2>MENU</h2><p onclick="buy()">1. Tea 3.05</p>\n',
    stderr,
  );
});

Deno.test("--check writes nothing, and points into the file as it is", async () => {
  await using project = await tempProject({ "views/Prices.ruitl": RUST });
  const { code, stdout } = await project.ruitl([
    "migrate",
    "views",
    "--check",
    "--format",
    "json",
  ]);
  const { changed, problems } = JSON.parse(stdout);
  assertEquals([code, changed.length], [1, 1]);
  assertEquals(problems[0].code, "not-migrated");
  assertEquals(problems[1].start, { line: 15, column: 21 });
  assertEquals(await project.read("views/Prices.ruitl"), RUST);
});

Deno.test("a file keeps its encoding and line ends", async () => {
  const formats = [
    { encoding: "utf-8-bom", lineEnd: "\r\n" },
    { encoding: "utf-16le", lineEnd: "\r\n" },
    { encoding: "utf-16be", lineEnd: "\r" },
  ] as const;
  await using project = await tempProject(Object.fromEntries(
    formats.map((
      it,
    ) => [`mes vues/${it.encoding}.ruitl`, encodeSource(RUST, it)]),
  ));
  assertEquals((await project.ruitl(["migrate", "mes vues"])).code, 0);
  for (const format of formats) {
    const path = project.path(`mes vues/${format.encoding}.ruitl`);
    const { text, encoding, lineEnd } = decodeSource(await Deno.readFile(path));
    assertEquals({ text, encoding, lineEnd }, { text: MIGRATED, ...format });
  }
});

Deno.test("one file's trouble is listed, and the others are migrated", async () => {
  const broken = "ruitl Broken(s: String) { <b>{s.clone()} }";
  const left = (code: string) =>
    `ruitl Left(s: String) {\n{${code}}\n{s.parse::<u8>()}\n}`;
  await using project = await tempProject({
    "Broken.ruitl": broken,
    "Bytes.ruitl": new Uint8Array([0x2f, 0x2f, 0xe9, 0x0a]),
    "Left.ruitl": left("s.clone()"),
  });
  const { code, stdout, stderr } = await project.ruitl([
    "migrate",
    ".",
    "Missing.ruitl",
  ]);
  assertEquals(code, 1);
  for (
    const part of [
      "Missing.ruitl",
      "Broken.ruitl:1:",
      "bad-encoding",
      "Left.ruitl:3:2",
    ]
  ) {
    assertStringIncludes(stderr, part);
  }
  assertStringIncludes(stdout, "Migrated 1 of 2 templates; skipped 1 with");
  assertEquals(await project.read("Broken.ruitl"), broken);
  assertEquals(await project.read("Left.ruitl"), left("s"));
});
