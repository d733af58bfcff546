// deno serve --host 127.0.0.1 examples/hono/main.ts
import { createApp } from "./app.ts";

export default createApp(() =>
  new Promise((resolve) => setTimeout(resolve, 1000, "Tuesday"))
);
