import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "page-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Returns the path of a file that lasts as long as this process. */
export function scratch(name) {
  return join(folder, name);
}

/** Runs the command line in the project's folder, and returns what it prints. */
export async function run(...words) {
  const program = process.env.STABLE_MATCHING ?? join(root, "stable-matching");
  return (await promisify(execFile)(program, words, { cwd: root })).stdout;
}

/** Starts $CHROMIUM, or else the chromium on the PATH. */
export function launch() {
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    // As root it does not start with its sandbox.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
