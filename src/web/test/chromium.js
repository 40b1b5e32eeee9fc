import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** Starts the browser that CHROMIUM names, or else the one on the PATH. */
export function launch() {
  const executablePath =
    process.env["CHROMIUM"] ??
    (process.env["PATH"] ?? "")
      .split(path.delimiter)
      .flatMap((folder) =>
        ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)),
      )
      .find((file) => existsSync(file));
  assert.ok(
    executablePath,
    "these tests need Chromium: put it on the PATH, or name it in CHROMIUM",
  );
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Opens a page for one test, which fails if the page throws, breaks its content security policy
 * or asks another server for anything.
 *
 * @param {import("node:test").TestContext} context
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export async function visit(context, browser, url, options) {
  const page = await browser.newPage(options);
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.route(
    (wanted) => wanted.origin !== new URL(url).origin,
    (route) => {
      problems.push(`asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  context.after(async () => {
    await page.context().close();
    assert.deepEqual(problems, []);
  });
  await page.goto(url);
  return page;
}
