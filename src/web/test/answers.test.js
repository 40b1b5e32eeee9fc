// Asks the JavaScript build all that the JVM was asked, and expects the same answers and steps.
// dev.formacro.browser.JvmAnswers writes the file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { check, explain, form, FormError, MacroError, run } from "../../../target/js/formacro.js";

/**
 * @typedef {object} Question
 * @property {string} group
 * @property {string} name
 * @property {keyof typeof ASK} kind
 * @property {string} source a macro, or a form as JSON text
 * @property {number} page
 * @property {string} values as JSON text
 * @property {import("../../../target/js/formacro.js").Options} options
 * @property {unknown} answer with each bigint as `{"bigint": "digits"}`
 */

const ASK = {
  /** @param {Question} question */
  run: ({ source, values, options }) => run(source, values, options),
  /** @param {Question} question */
  explain: ({ source, values, options }) => explain(source, values, options),
  /** @param {Question} question */
  check: ({ source, options }) => check(source, options).map(({ start, end, ...rest }) => rest),
  /** @param {Question} question */
  submit: ({ source, values, page, options }) => form(source, options).submit(values, page),
};

/** @param {Question} question */
function answer(question) {
  try {
    return ASK[question.kind](question);
  } catch (error) {
    return error instanceof MacroError || error instanceof FormError
      ? { error: error.message }
      : { crash: String(error) };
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
  test(`${group}: ${asked.length} answers`, (context) => {
    const different = asked
      .map((question) => ({ name: question.name, node: answer(question), jvm: question.answer }))
      .filter(({ node, jvm }) => !isDeepStrictEqual(node, jvm));
    const names = different.map(({ name }) => name).slice(0, 20);
    if (names.length > 0) context.diagnostic(`${different.length} differ: ${names.join(", ")}`);
    assert.deepEqual(different[0]?.node, different[0]?.jvm);
  });
}
