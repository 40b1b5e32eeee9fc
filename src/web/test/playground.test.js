import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after, test } from "node:test";
import { launch, visit } from "./chromium.js";
import { JAR, servePlayground } from "./playground-server.js";

const [server, browser] = await Promise.all([servePlayground(), launch()]);
after(async () => {
  await browser.close();
  server.stop();
});

/**
 * @param {import("node:test").TestContext} context
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
async function open(context, options) {
  const page = await visit(context, browser, server.url, options);
  /** @param {string} text */
  const status = (text) => page.locator("#status").getByText(text, { exact: true }).waitFor();
  await status("Ran");
  return {
    page,
    status,
    macro: page.getByRole("textbox", { name: "Macro" }),
    values: page.getByRole("textbox", { name: "Values" }),
  };
}

test("each example shows its result, explanation and budget", async (context) => {
  const { page, status } = await open(context);
  assert.match(await page.innerText("#result"), /total.*73\.45/s);
  assert.match(await page.innerText("#explanation"), /\$amount.*14\.85/s);
  assert.match(await page.innerText("#budget"), /\d+ of 1,000,000 steps/);
  for (const [title, expected] of Object.entries({
    "A loop without end": "Stopped at a limit",
    "Shipping by weight": "Ran",
    Mistakes: "Does not compile",
    "Check an IBAN": "Not valid",
    "Check the length of a stay": "Ran",
  })) {
    await page.getByLabel("Example").selectOption(title);
    await status(expected);
  }
});

test("findings come while typing, lead to their place, and survive a reload", async (context) => {
  const { page, macro, status } = await open(context);
  await macro.fill("echo 'é🙂', rond(1.5);");
  await status("Does not compile");
  assert.equal(await page.innerText(".cm-lintRange-error"), "rond");
  await page.reload();
  await page.getByRole("button", { name: /round/ }).press("Enter");
  await page.keyboard.insertText("round");
  await status("Ran");
  assert.match(await page.innerText("#result"), /é🙂2/);
  assert.equal(await page.locator("#findings li").count(), 0);
});

test("functions and fields are completed", async (context) => {
  const { page, macro } = await open(context);
  const offered = page.locator(".cm-tooltip-autocomplete").getByRole("option");
  await macro.fill("echo ");
  await macro.pressSequentially("days_b");
  await page.locator(".cm-completionInfo").getByText("days_between(").waitFor();
  await macro.fill("echo $values['lines'][0]");
  await macro.pressSequentially("['");
  await offered.getByText("quantity").waitFor();
  assert.deepEqual(await offered.allInnerTexts(), ["item", "price", "quantity", "vat"]);
  await offered.getByText("price").click();
  assert.equal(await macro.innerText(), "echo $values['lines'][0]['price']");
});

test("markup in a macro or a value stays text, and bad values are explained", async (context) => {
  const { page, macro, values, status } = await open(context);
  const markup = "<img src=x onerror=alert(1)>";
  await values.fill('{"a": 1,,}');
  await status("Unreadable values");
  assert.match(await page.innerText("#result"), /1:9/);
  await values.fill(JSON.stringify({ [markup]: markup }));
  await macro.fill(
    `$m = $values['${markup}']; echo $m, $values[$m . 1]; $values[$m . 2] = PHP_INT_MAX; fail($m, $m); return $m;`,
  );
  await status("Not valid");
  assert.match(await page.innerText("#result"), /<img src=x.*9223372036854775807/s);
  assert.ok((await page.innerText("#explanation")).includes(markup));
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("the deepest recursion ends at a limit, and not in the worker's stack", async (context) => {
  const { page, macro, status } = await open(context);
  for (const call of ["array_map('f', [$n])", `${"1 + (".repeat(20)}f($n)${")".repeat(20)}`]) {
    await macro.fill(`function f($n) { return ${call}; } f(1);`);
    await status("Stopped at a limit");
    assert.match(await page.innerText("#result"), /withCallDepth/);
  }
});

test("a phone shows it all without scrolling sideways, and Tab reaches it all", async (context) => {
  const { page } = await open(context, { viewport: { width: 340, height: 700 } });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  for (const stop of [
    "a",
    "#examples",
    "#macro .cm-content",
    "#values .cm-content",
    "summary",
    "#explanation",
  ]) {
    await page.keyboard.press("Tab");
    assert.equal(await page.locator(`${stop}:focus`).count(), 1, stop);
  }
});

test("the link leads to the live form of the README", async (context) => {
  const { page } = await open(context);
  await page.getByRole("link", { name: "A live form" }).click();
  await page.locator("output").getByText("59.85").waitFor();
  await page.getByLabel("Quantity").fill("11");
  assert.equal(await page.innerText("output"), "219.45");
  assert.equal(await page.innerText("[data-error-for=quantity]"), "Order 10 at most.");
});

test("the server has the page under a strict policy, and nothing else", async () => {
  const policy = (await fetch(server.url, { method: "HEAD" })).headers.get(
    "content-security-policy",
  );
  assert.match(policy ?? "", /script-src 'self';/);
  assert.equal((await fetch(`${server.url}..%2FMain.class`)).status, 404);
  assert.equal((await fetch(server.url, { method: "POST" })).status, 405);
  const second = spawnSync("java", ["-jar", JAR, "playground", "--port", new URL(server.url).port]);
  assert.equal(second.status, 2);
  assert.match(String(second.stderr), /choose another with --port/);
});
