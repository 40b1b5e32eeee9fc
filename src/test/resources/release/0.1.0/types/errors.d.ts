import type { Diagnostic, Finding, Limits } from "./types.js";
/** A macro did not compile, failed, or reached a limit. */
export declare class MacroError extends Error {
    readonly name = "MacroError";
    readonly kind: "syntax" | "runtime" | "limit";
    /** The limit that was reached. */
    readonly limit: keyof Limits | undefined;
    readonly line: number;
    readonly column: number;
    /** The failure as data. The message also has the source line and the macro's call stack. */
    readonly finding: Finding;
    constructor(failure: Pick<MacroError, "message" | "kind" | "limit" | "finding">);
}
/** A form's definition is malformed, one of its macros does not compile, or there is a cycle. */
export declare class FormError extends Error {
    readonly name = "FormError";
    /** The mistakes. For a definition that was given as JSON text, their places are in that text. */
    readonly diagnostics: Diagnostic[];
    constructor(failure: Pick<FormError, "message" | "diagnostics">);
}
