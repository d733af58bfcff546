import { fresh } from "@fresh/plugin-vite";
import { ruitl } from "@ruitl/cli/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [ruitl(), fresh()] });
