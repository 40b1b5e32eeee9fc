import { ask, engine } from "./border.js";
import type {
  Explanation,
  Finding,
  FunctionDescription,
  Macro,
  Options,
  Result,
  Values,
} from "./types.js";

/**
 * Compiles a macro, to be run many times.
 *
 * @throws MacroError if it is malformed, outside the dialect, or too large
 */
export function compile(source: string, options: Options = {}): Macro {
  const macro = ask(engine(options).compile, source);
  return {
    run: (values = {}) => ask(macro.run, values),
    explain: (values = {}) => ask(macro.explain, values),
    validate: (values = {}) => ask(macro.validate, values),
  };
}

/**
 * Runs a macro with a form's data as `$values`, which it does not change.
 *
 * @throws MacroError if it does not compile, fails or reaches a limit
 */
export function run(source: string, values: Values = {}, options: Options = {}): Result {
  return compile(source, options).run(values);
}

/**
 * Runs a macro as `run` does, and records why it came to its result. A failure while it runs is
 * part of the explanation.
 *
 * @throws MacroError if it does not compile
 */
export function explain(source: string, values: Values = {}, options: Options = {}): Explanation {
  return compile(source, options).explain(values);
}

/** Finds a macro's mistakes without running it, in the order of the source. */
export function check(source: string, options: Options = {}): Finding[] {
  return ask(engine(options).check, source);
}

/** Lists the functions that a macro may call, for an editor to offer. */
export function functions(options: Options = {}): FunctionDescription[] {
  return ask(engine(options).functions);
}
