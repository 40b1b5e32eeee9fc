// Expects the JDK's answers of TeaVM's class library, as it is mended for the engine.
// dev.formacro.browser.build.TranslateTour writes both files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const FOLDER = new URL("../../../target/teavm/", import.meta.url);

test("the class library answers as the JDK's does", async (context) => {
  /** @type {{ answers: () => string }} */
  const tour = await import(new URL("tour.mjs", FOLDER).href);
  const jvm = readFileSync(new URL("tour.txt", FOLDER), "utf8").split("\n");
  const node = tour.answers().split("\n");
  const different = jvm.flatMap((line, i) =>
    line === node[i] ? [] : { jvm: line, node: node[i] },
  );
  context.diagnostic(`${different.length} of ${jvm.length} answers differ`);
  assert.deepEqual(different.slice(0, 10), []);
});
