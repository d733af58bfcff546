// What the file servers of `ruitl dev` and of a scaffolded project refuse.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { devProject } from "./support/dev_project.ts";
import { freePort, Project, tempProject } from "./support/mod.ts";

const ignore = Deno.build.os === "windows";

/** Written by hand, since `fetch` sets the host and tidies the path. */
async function statusOf(port: number, path: string, host = "localhost") {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  await connection.write(new TextEncoder().encode(
    `GET ${path} HTTP/1.1\r\nhost: ${host}\r\nconnection: close\r\n\r\n`,
  ));
  return Number((await new Response(connection.readable).text()).split(" ")[1]);
}

async function addLinks(project: Project) {
  await project.write({ "private/key.txt": "secret", "static/a.txt": "a" });
  await Deno.symlink("../private/key.txt", project.path("static/key.txt"));
  await Deno.symlink("../private", project.path("static/private"));
  await Deno.symlink("a.txt", project.path("static/alias.txt"));
}

async function assertServesOnlyItsFolder(port: number) {
  const expected = {
    "/static/a.txt": 200,
    "/static/alias.txt": 200,
    "/static/key.txt": 404,
    "/static/private/key.txt": 404,
    "/static/..%2fprivate/key.txt": 404,
    "/static/%zz": 400,
    "/static/%00": 404,
    "/static/a.txt/more": 404,
    [`/static/${"x".repeat(300)}`]: 404,
  };
  for (const [path, status] of Object.entries(expected)) {
    assertEquals(await statusOf(port, path), status, path);
  }
}

Deno.test(
  "dev serves only the site, and only to known hosts",
  { ignore },
  async () => {
    await using project = await devProject(
      {},
      'allowed_hosts = ["Laptop.local", ".tunnel.test"]\n' +
        '[[routes]]\npath = "/"\ncomponent = "Home"',
    );
    await addLinks(project);
    await using dev = project.dev();
    await dev.waitForOutput("Ready at");
    assertStringIncludes(dev.output, "static/private is a link that leads out");
    await assertServesOnlyItsFolder(project.port);

    const hosts = {
      [`127.0.0.1:${project.port}`]: 200,
      "[::1]": 200,
      "app.localhost": 200,
      "laptop.local:3000": 200,
      "a.tunnel.test": 200,
      "atunnel.test": 403,
      "localhost.other.test": 403,
      "127.0.0.1.other.test": 403,
    };
    for (const [host, status] of Object.entries(hosts)) {
      assertEquals(await statusOf(project.port, "/", host), status, host);
    }

    const { stderr } = await project.ruitl(["build"]);
    assertEquals(stderr.match(/warning\[link-outside\]/g)?.length, 2);
    assertEquals(await project.read("dist/static/private/key.txt"), "secret");
  },
);

Deno.test(
  "a scaffolded server serves only its static folder",
  { ignore },
  async () => {
    await using project = await tempProject({}, { linked: false });
    await project.ruitl(["scaffold", "--name=app", "--with-server"]);
    const app = new Project(project.path("app"));
    await addLinks(app);
    await app.write({ "static/.env": "secret" });
    const port = freePort();
    await using server = app.startDeno(
      ["run", "--allow-net", "--allow-read", "--allow-env", "src/main.ts"],
      { env: { PORT: String(port) } },
    );
    await server.waitForOutput("Listening");
    await assertServesOnlyItsFolder(port);
    assertEquals(await statusOf(port, "/static/.env"), 404);
  },
);
