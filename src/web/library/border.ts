// The way into the translated engine. Its other side is the Java package dev.formacro.browser.
import { engineFactory } from "./engine.js";
import { FormError, MacroError } from "./errors.js";
import type {
  Explanation,
  Finding,
  FormDefinition,
  FunctionDescription,
  Options,
  Result,
  Submission,
  Validation,
  Values,
} from "./types.js";

type Answer<T> =
  | { value: T }
  | { macroError: ConstructorParameters<typeof MacroError>[0] }
  | { formError: ConstructorParameters<typeof FormError>[0] }
  | { wrongCall: string };

type Operation<Given extends unknown[], T> = (given: Given) => Answer<T>;

interface Engine {
  compile: Operation<[source: string], Compiled>;
  check: Operation<[source: string], Finding[]>;
  form: Operation<[FormDefinition | string], LoadedForm>;
  typist: Operation<[locale: string], Typist>;
  functions: Operation<[], FunctionDescription[]>;
}

interface Compiled {
  run: Operation<[Values], Result>;
  explain: Operation<[Values], Explanation>;
  validate: Operation<[Values], Validation>;
}

interface LoadedForm {
  pages: number;
  submit: Operation<[Values, page: number | undefined], Submission>;
}

/** Writes stored values as the people of one locale type them. */
export interface Typist {
  number: Operation<[stored: string], string>;
  date: Operation<[stored: string], string>;
}

const INSTANT = /^([+-]\d{6}|\d{4})-\d\d-(\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** Calls the engine, and throws what it has to complain of. */
export function ask<Given extends unknown[], T>(
  operation: Operation<Given, T>,
  ...given: Given
): T {
  const answer = operation(given);
  if ("macroError" in answer) throw new MacroError(answer.macroError);
  if ("formError" in answer) throw new FormError(answer.formError);
  if ("wrongCall" in answer) throw new TypeError(answer.wrongCall);
  return answer.value;
}

export function engine(options: Options): Engine {
  const now = options.now === undefined ? undefined : milliseconds(options.now);
  return ask(engineFactory() as Operation<[object], Engine>, { ...options, now });
}

function milliseconds(now: Date | string): number {
  const time = now instanceof Date ? now.getTime() : isInstant(now) ? Date.parse(now) : NaN;
  if (Number.isNaN(time)) {
    throw new TypeError(`now must be a Date or an instant like 2026-03-01T12:00:00Z, not ${now}`);
  }
  return time;
}

/** Date.parse alone would guess the device's zone, and take February 30 for a day in March. */
function isInstant(text: string): boolean {
  const day = INSTANT.exec(text)?.[2];
  return day !== undefined && new Date(text.replace(/T.*/, "")).getUTCDate() === Number(day);
}
