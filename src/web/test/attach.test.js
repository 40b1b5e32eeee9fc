import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { launch, visit } from "./chromium.js";

/** @type {import("../../../target/js/formacro.js").FormDefinition} */
const ORDER = {
  locale: "de-DE",
  values: "plain",
  fields: [
    { key: "person", fields: [{ key: "name" }] },
    {
      key: "lines",
      repeat: true,
      fields: [
        { key: "price", type: "number" },
        { key: "count", type: "number" },
        {
          key: "amount",
          type: "number",
          decimals: 2,
          compute:
            "$line = $values['lines'][$row]; $values['lines'][$row]['amount'] = $line['price'] * $line['count'];",
        },
      ],
    },
    { key: "extras", type: "choices" },
    {
      key: "total",
      type: "number",
      decimals: 2,
      compute:
        "$values['total'] = sum(array_column($values['lines'], 'amount')) + 3 * count($values['extras']);",
    },
    {
      key: "tip",
      type: "number",
      decimals: 2,
      editable: true,
      compute: "$values['tip'] = $values['total'] / 10;",
    },
    {
      key: "due",
      type: "number",
      decimals: 2,
      compute: "$values['due'] = $values['total'] + $values['tip'];",
    },
    { key: "payBy", type: "date", compute: "$values['payBy'] = add_months(date('Y-m-d'), 1);" },
    {
      key: "greeting",
      compute:
        "while ($values['person']['name'] === 'forever'); $values['greeting'] = 'Hi ' . $values['person']['name'];",
    },
  ],
  rules: [
    {
      fields: ["person.name"],
      message: "Give a <b>name</b>.",
      validate: "if (is_blank($values['person']['name'])) $values['person']['name'] = false;",
    },
  ],
};

/** @type {Record<string, [type: string, body: string | Buffer]>} */
const FILES = {
  "/": ["text/html", readFileSync(new URL("order.html", import.meta.url))],
  "/dotted": ["text/html", readFileSync(new URL("dotted.html", import.meta.url))],
  "/formacro.js": [
    "text/javascript",
    readFileSync(new URL("../../../target/js/formacro.js", import.meta.url)),
  ],
  "/blank": ["text/html", "<!doctype html><title>Blank</title>"],
  "/order.js": [
    "text/javascript",
    `import { attach } from "./formacro.js";
     const live = attach(document.forms[0], ${JSON.stringify(ORDER)}, {
       now: "2026-01-31T12:00:00Z",
       limits: { steps: 20000 },
       onUpdate: ({ valid }) => (document.body.dataset.valid = valid),
     });
     addEventListener("detach", () => live.detach());`,
  ],
};

const server = createServer((request, response) => {
  const [type, body] = FILES[request.url ?? ""] ?? ["text/plain", ""];
  response.writeHead(200, {
    "Content-Type": type,
    "Content-Security-Policy": "default-src 'self'",
  });
  response.end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

/** @param {import("node:test").TestContext} context */
async function open(context, path = "/") {
  const page = await visit(context, browser, `http://127.0.0.1:${port}${path}`);
  /** @param {string} name */
  const control = (name) => page.locator(`[name="${name}"]`);
  return {
    page,
    control,
    /** @param {string[]} names */
    shown: (...names) =>
      Promise.all(
        names.map((name) => control(name).evaluate((/** @type {HTMLInputElement} */ c) => c.value)),
      ),
    /** @param {string} name */
    message: (name) => page.locator(`[data-error-for="${name}"]`).textContent(),
  };
}

test("computed fields follow the typing, in the form's locale", async (context) => {
  const { control, shown } = await open(context);
  assert.deepEqual(await shown("lines[7][amount]", "total", "due", "payBy"), [
    "1000,00",
    "1005,00",
    "1105.50",
    "28.02.2026",
  ]);
  await control("lines[0][count]").fill("3");
  await control("extras[]").check();
  assert.deepEqual(await shown("lines[0][amount]", "total"), ["7,50", "1010,50"]);
});

test("computed values are shown so that each locale reads them again", async (context) => {
  const page = await visit(context, browser, `http://127.0.0.1:${port}/blank`);
  const expected = {
    "en-PH": ["1234.5", "04/03/2024"],
    mt: ["1234.5", "03/04/2024"],
    km: ["1234.5", "03/04/2024"],
    "sv-FI": ["1234,5", "03.04.2024"],
    th: ["1234.5", "03/04/2567"],
    "uz-AF": ["1234,5", "1403/01/15"],
    "kk-Arab": ["1234.5", "2024-04-03"],
  };
  for (const [locale, shown] of Object.entries(expected)) {
    const found = await page.evaluate(async (locale) => {
      const { attach, form } = await import(`${location.origin}/formacro.js`);
      document.body.innerHTML = "<form><input name='n'><input name='d'></form>";
      const typed = [
        { key: "n", type: "number" },
        { key: "d", type: "date" },
      ];
      const fields = [
        { ...typed[0], compute: "$values['n'] = 1234.5;" },
        { ...typed[1], compute: "$values['d'] = '2024-04-03';" },
      ];
      attach(document.forms[0], { locale, values: "plain", fields }).detach();
      const [n, d] = [...document.querySelectorAll("input")].map((input) => input.value);
      const { values } = form({ locale, values: "plain", fields: typed }).submit({ n, d });
      return { shown: [n, d], values };
    }, locale);
    assert.deepEqual(found, { shown, values: { n: "1234.5", d: "2024-04-03" } }, locale);
  }
});

test("an unreadable value gets its message, on the right row, and no total", async (context) => {
  const { control, shown, message } = await open(context);
  await control("lines[7][price]").fill("1.5");
  assert.match((await message("lines.7.price")) ?? "", /1\.234,5/);
  assert.equal(await control("lines[7][price]").getAttribute("aria-invalid"), "true");
  assert.deepEqual([await message("lines[0][price]"), ...(await shown("total"))], ["", ""]);
  await control("lines[7][price]").fill("1,5");
  assert.equal(await control("lines[7][price]").getAttribute("aria-invalid"), null);
  assert.deepEqual([await message("lines.7.price"), ...(await shown("total"))], ["", "6,50"]);
});

test("names may have dots and quotes", async (context) => {
  const { control, shown, message } = await open(context, "/dotted");
  assert.deepEqual(await shown("lines[12].amount", "total", "greeting"), [
    "6,00",
    "6,00",
    "Hi Ada",
  ]);
  assert.deepEqual(await shown("total.note"), ["the host's own"]);
  await control("lines[12].price").fill("1.5");
  assert.match((await message("lines[12]['price']")) ?? "", /1\.234,5/);
  assert.equal(await control("lines[12].price").getAttribute("aria-invalid"), "true");
});

test("a column that misses a row is an error on the rows", async (context) => {
  const { page, control, message } = await open(context);
  await page.locator("#rows").evaluate((rows) => {
    const row = `<input name="lines[].price" value="2"><input type="checkbox" name="lines[].count" value="1">`;
    rows.innerHTML = `${row}${row}<p data-error-for="lines"></p>`;
  });
  await control("lines[].count").last().check();
  assert.match((await message("lines")) ?? "", /lines\[\]\.count has 1 value for 2 rows/);
  await control("lines[].count").first().check();
  assert.equal(await message("lines"), "");
  assert.equal(await control("total").inputValue(), "4,00");
});

test("a blank field is not complained of until the form is sent", async (context) => {
  const { page, control, message } = await open(context);
  assert.equal(await message("person[name]"), "");
  await page.getByText("Order").click();
  assert.equal(await message("person[name]"), "Give a <b>name</b>.");
  assert.equal(new URL(page.url()).search, "");
  await control("person[name]").fill("<img src=x>");
  assert.equal(await page.getAttribute("body", "data-valid"), "true");
  assert.equal(await control("greeting").innerHTML(), "Hi &lt;img src=x&gt;");
  await page.getByText("Order").click();
  await page.waitForURL(/total=1005%2C00/);
});

test("an editable field follows until it is edited, and again once it is emptied", async (context) => {
  const { control, shown } = await open(context);
  await control("lines[7][count]").fill("0");
  assert.deepEqual(await shown("tip", "due"), ["0,50", "5.50"]);
  await control("tip").fill("2");
  await control("lines[0][count]").fill("4");
  assert.deepEqual(await shown("tip", "due"), ["2", "12.00"]);
  await control("tip").fill("");
  assert.deepEqual(await shown("tip"), [""]);
  await control("tip").blur();
  assert.deepEqual(await shown("tip", "due"), ["1,00", "11.00"]);
});

test("removing a row and resetting the form are noticed", async (context) => {
  const { page, control, shown } = await open(context);
  await page.locator("#first").evaluate((row) => row.remove());
  assert.deepEqual(await shown("lines[7][amount]", "total"), ["1000,00", "1000,00"]);
  await control("lines[7][count]").fill("2");
  await page.getByText("Reset").click();
  await control("lines[7][amount]").getByText("1000,00").waitFor();
});

test("a runaway macro is an error, and the form goes on", async (context) => {
  const { control, shown, message } = await open(context);
  await control("person[name]").fill("forever");
  assert.notEqual(await message(""), "");
  await control("person[name]").fill("Ada");
  assert.deepEqual([await message(""), ...(await shown("greeting"))], ["", "Hi Ada"]);
});

test("detach stops the updates and lets the form be sent", async (context) => {
  const { page, control, shown } = await open(context);
  await page.evaluate(() => dispatchEvent(new Event("detach")));
  await control("lines[0][count]").fill("9");
  assert.deepEqual(await shown("total"), ["1005,00"]);
  assert.ok(await page.evaluate(() => document.forms[0]?.checkValidity()));
});
