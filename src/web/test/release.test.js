import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as formacro from "../../../target/js/formacro.js";

test("the built module has every export of the release", () => {
  const file = new URL("../../test/resources/release/javascript.txt", import.meta.url);
  const names = readFileSync(file, "utf8").match(/(?<=^(?:function|class|const) )\w+$/gm) ?? [];
  assert.ok(names.length > 0);
  assert.deepEqual(
    names.filter((name) => !(name in formacro)),
    [],
  );
});
