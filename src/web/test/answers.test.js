// Asks the JavaScript build all that the JVM was asked, and expects the same answers and steps.
// dev.formacro.browser.JvmAnswers writes the file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { MacroError, run } from "../../../target/js/formacro.js";

/**
 * @typedef {object} Question
 * @property {string} group
 * @property {string} name
 * @property {keyof typeof ASK} kind
 * @property {string} source
 * @property {string} values as JSON text
 * @property {import("../../../target/js/formacro.js").Options} options
 * @property {unknown} answer with each bigint as `{"bigint": "digits"}`
 */

const ASK = {
  /** @param {Question} question */
  run: ({ source, values, options }) => run(source, values, options),
};

/** @param {Question} question */
function answer(question) {
  try {
    return ASK[question.kind](question);
  } catch (error) {
    return error instanceof MacroError ? { error: error.message } : { crash: String(error) };
  }
}

/** @type {Question[]} */
const questions = readFileSync(
  new URL("../../../target/jvm-answers.jsonl", import.meta.url),
  "utf8",
)
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line, (_, value) => (value?.bigint ? BigInt(value.bigint) : value)));

for (const group of new Set(questions.map((question) => question.group))) {
  const asked = questions.filter((question) => question.group === group);
  test(`${group}: ${asked.length} answers`, () => {
    const different = asked
      .map((question) => ({ name: question.name, node: answer(question), jvm: question.answer }))
      .filter(({ node, jvm }) => !isDeepStrictEqual(node, jvm));
    const first = different[0];
    assert.deepEqual(
      first?.node,
      first?.jvm,
      first &&
        JSON.stringify(different.slice(0, 5), (_, v) =>
          typeof v === "bigint" ? `${v}n` : typeof v === "string" ? v.slice(0, 400) : v,
        ) + ` (${different.length} differ)`,
    );
  });
}
