// Records how Node's Intl writes numbers and dates in each locale that the engine knows.
// dev.formacro.form.typing.CldrTest reads the file.
import { readFileSync, writeFileSync } from "node:fs";

const TABLE = new URL("../../main/java/dev/formacro/form/typing/LocaleTable.java", import.meta.url);
const SAMPLES = new URL("../../test/resources/locales/cldr.jsonl", import.meta.url);

const NUMBERS = ["-1234567.5", "1234", "1.234"];
const DATES = ["2024-04-03", "2024-12-31"];

/** @type {Intl.DateTimeFormatOptions[]} */
const DATE_STYLES = [
  {},
  { year: "numeric", month: "2-digit", day: "2-digit" },
  { calendar: "gregory", numberingSystem: "latn" },
];

/**
 * @param {string} tag
 * @param {Intl.DateTimeFormatOptions} style
 * @param {string} day
 */
function date(tag, style, day) {
  return new Intl.DateTimeFormat(tag, { ...style, timeZone: "UTC" }).format(new Date(day));
}

/**
 * Returns, by each text that is written, the stored value that it stands for.
 *
 * @template Style
 * @param {string[]} values
 * @param {Style[]} styles
 * @param {(style: Style, value: string) => string} write
 */
function written(values, styles, write) {
  return Object.fromEntries(
    styles.flatMap((style) => values.map((value) => [write(style, value), value])),
  );
}

/** @param {string} tag */
function samples(tag) {
  return {
    numbers: written(NUMBERS, [{}, { numberingSystem: "latn" }], (style, number) =>
      new Intl.NumberFormat(tag, { ...style, useGrouping: true }).format(Number(number)),
    ),
    dates: written(DATES, DATE_STYLES, (style, day) => date(tag, style, day)),
    shortDate: date(tag, { dateStyle: "short" }, "2024-04-03"),
  };
}

function knownTags() {
  const table = readFileSync(TABLE, "utf8").split('"""')[1] ?? "";
  return table.match(/[a-z][\w-]+/g) ?? [];
}

/** Returns the Gregorian date of the first day of each Solar Hijri year from 1200 to 1500. */
function solarHijriNewYears() {
  return Array.from({ length: 301 }, (_, i) =>
    [19, 20, 21, 22]
      .map((day) => `${1821 + i}-03-${day}`)
      .find((day) => date("en", { calendar: "persian", day: "numeric" }, day) === "1"),
  );
}

function digits() {
  const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  return characters.filter((character) => /\p{Nd}/u.test(character)).join("");
}

/** @param {object} record */
function line(record) {
  const escape = (/** @type {string} */ c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0");
  return JSON.stringify(record).replace(/(?! )[\p{Cf}\p{Z}]/gu, escape) + "\n";
}

/** @type {Map<string, string[]>} */
const tagsBySamples = new Map();
for (const tag of knownTags().sort()) {
  const key = JSON.stringify(samples(tag));
  tagsBySamples.set(key, [...(tagsBySamples.get(key) ?? []), tag]);
}
const { cldr, unicode } = process.versions;
const head = {
  source: `CLDR ${cldr} and Unicode ${unicode}, copyright Unicode, Inc., under the Unicode License v3`,
  digits: digits(),
  solarHijriNewYears: solarHijriNewYears(),
};
const rows = [...tagsBySamples].map(([key, tags]) => ({ tags, ...JSON.parse(key) }));
writeFileSync(SAMPLES, [head, ...rows].map(line).join(""));
