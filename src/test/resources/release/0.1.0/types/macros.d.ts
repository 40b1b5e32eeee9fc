import type { Explanation, Finding, FunctionDescription, Macro, Options, Result, Values } from "./types.js";
/**
 * Compiles a macro, to be run many times.
 *
 * @throws MacroError if it is malformed, outside the dialect, or too large
 */
export declare function compile(source: string, options?: Options): Macro;
/**
 * Runs a macro with a form's data as `$values`, which it does not change.
 *
 * @throws MacroError if it does not compile, fails or reaches a limit
 */
export declare function run(source: string, values?: Values, options?: Options): Result;
/**
 * Runs a macro as `run` does, and records why it came to its result. A failure while it runs is
 * part of the explanation.
 *
 * @throws MacroError if it does not compile
 */
export declare function explain(source: string, values?: Values, options?: Options): Explanation;
/** Finds a macro's mistakes without running it, in the order of the source. */
export declare function check(source: string, options?: Options): Finding[];
/** Lists the functions that a macro may call, for an editor to offer. */
export declare function functions(options?: Options): FunctionDescription[];
