import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { check, compile, form, MacroError, run } from "../../../target/js/formacro.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

test("the module is at most 450 kB gzipped", (context) => {
  const size = gzipSync(readFileSync(path.join(ROOT, "target/js/formacro.js"))).length;
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 450_000);
});

test("npm pack gives a package that runs the examples of the docs, without eval", (context) => {
  const cwd = mkdtempSync(path.join(tmpdir(), "formacro-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  /** @type {(program: string, ...words: string[]) => string} */
  const call = (program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8" });
  writeFileSync(path.join(cwd, "package.json"), '{"type": "module"}');
  const archive = call("npm", "pack", "--silent", path.join(ROOT, "target/js")).trim();
  call("npm", "install", "--offline", "--silent", "--no-audit", `./${archive}`);

  const page = readFileSync(path.join(ROOT, "docs/browser.md"), "utf8");
  const [, example = "", printed] = /```js\n(.*?)```\s+```text\n(.*?)```/s.exec(page) ?? [];
  writeFileSync(path.join(cwd, "example.js"), example);
  assert.equal(
    call(process.execPath, "--disallow-code-generation-from-strings", "example.js"),
    printed,
  );

  writeFileSync(path.join(cwd, "example.ts"), `${example}\n// @ts-expect-error\nrun(1);`);
  const compiler = path.join(ROOT, "src/web/node_modules/typescript/bin/tsc");
  call(process.execPath, compiler, "--strict", "--noEmit", "--module", "nodenext", "example.ts");
});

test("whole numbers past 2^53 cross the border in both directions", () => {
  const given = { big: 2n ** 53n + 1n, huge: 10n ** 30n, safe: Number.MAX_SAFE_INTEGER - 1 };
  const result = run(
    "$values['big']++; $values['safe']++; return [PHP_INT_MIN, $values['safe'] + 1, $values['huge'] . ''];",
    given,
  );
  assert.deepEqual(result.values, {
    big: 2n ** 53n + 2n,
    huge: 10n ** 30n,
    safe: Number.MAX_SAFE_INTEGER,
  });
  assert.deepEqual(result.returned, [-(2n ** 63n), 2n ** 53n, String(10n ** 30n)]);
  assert.equal(run("return $values['n'];", '{"n": 9007199254740993}').returned, 2n ** 53n + 1n);
});

test("each kind of value keeps its type", () => {
  const values = {
    a: [1, 1.5, -0, 1e300, true, null, undefined, "é🙂", new Date(0), {}],
    b: undefined,
  };
  assert.equal(
    run("echo json_encode($values, JSON_UNESCAPED_UNICODE);", values).output,
    '{"a":[1,1.5,-0,1.0e+300,true,null,null,"é🙂","1970-01-01T00:00:00Z",[]]}',
  );
  assert.deepEqual(run("return [NAN, -INF, -0.0];").returned, ["NAN", "-INF", -0]);
  assert.equal(run("return is_float($values['n']);", '{"n": 1.0}').returned, true);
});

test("a macro reaches no prototype, and leaves its values alone", () => {
  const given = Object.freeze({ list: Object.freeze([1]) });
  const { values, returned } = run(
    "$values['__proto__']['x'] = $values['list'][] = 2; return isset($values['constructor']);",
    given,
  );
  assert.equal(JSON.stringify(values), '{"list":[1,2],"__proto__":{"x":2}}');
  assert.equal(Object.getPrototypeOf(values), Object.prototype);
  assert.equal(returned, false);
});

test("options set the clock, constants, functions and limits", () => {
  const macro = compile("return [date('c'), VAT, twice(21)];", {
    now: "2026-07-01T12:00:00+01:00",
    zone: "Asia/Kolkata",
    constants: { VAT: [7, 19] },
    functions: { twice: (n) => 2 * Number(n) },
  });
  assert.deepEqual(macro.run().returned, ["2026-07-01T16:30:00+05:30", [7, 19], 42]);
  assert.ok(Math.abs(Number(run("return time();").returned) - Date.now() / 1000) < 3600);
  assert.throws(() => run("for (;;);", {}, { limits: { steps: 99 } }), {
    kind: "limit",
    limit: "steps",
  });
  assert.throws(() => run("function f() { f(); } f();"), { limit: "callDepth" });
});

test("a failure is a MacroError with its place", () => {
  assert.throws(() => run("\n  $a = ;"), {
    name: "MacroError",
    kind: "syntax",
    line: 2,
    column: 8,
  });
  assert.throws(() => run("1 % 0;"), MacroError);
  assert.throws(() => run("f();", {}, { functions: { f: () => assert.fail() } }), {
    name: "MacroError",
    kind: "runtime",
  });
  assert.deepEqual(
    check("echo rond(1);").map(({ start, end }) => [start, end]),
    [[5, 9]],
  );
  assert.deepEqual(compile("fail('a', 'No.');").validate().errors, [
    { field: "a", message: "No." },
  ]);
  assert.throws(() => form({ fields: [{ key: "a", compute: "(" }] }), { name: "FormError" });
});

test("a form past the limit is refused, with the option that lifts it", () => {
  const definition = { fields: [{ key: "a" }] };
  assert.throws(() => form(definition, { limits: { formMemory: 500 } }), {
    name: "FormError",
    message: /raise it with the option limits\.formMemory/,
  });
  assert.equal(form(definition, { limits: { formMemory: 5000 } }).pages, 1);
});

test("a wrong call is a TypeError that says what is wrong", () => {
  /** @type {Record<string, unknown>} */
  const cyclic = {};
  cyclic["self"] = cyclic;
  /** @type {[given: unknown[], message: RegExp][]} */
  const calls = [
    [[null], /source must be a string/],
    [["", [1]], /values must be an object/],
    [["", '{"a": }'], /1:7/],
    [["", { a: [new Map()] }], /a\.0 is of the type Map/],
    [["", cyclic], /holds itself/],
    [["", {}, { zone: "Mars/Olympus" }], /Mars\/Olympus/],
    [["", {}, { now: "2026-02-30T00:00:00Z" }], /now must be/],
    [["", {}, { now: "2026-03-01T00:00:00" }], /now must be/],
    [["", {}, { timezone: "UTC" }], /no option timezone/],
    [["", {}, { limits: { steps: 1.5 } }], /limits\.steps/],
    [["", {}, { constants: { "a b": 1 } }], /a b/],
  ];
  for (const [given, message] of calls) {
    assert.throws(() => Reflect.apply(run, null, given), { name: "TypeError", message });
  }
});
