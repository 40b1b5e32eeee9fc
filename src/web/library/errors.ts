import type { Diagnostic, Finding, Limits } from "./types.js";

/** A macro did not compile, failed, or reached a limit. */
export class MacroError extends Error {
  override readonly name = "MacroError";
  readonly kind: "syntax" | "runtime" | "limit";
  /** The limit that was reached. */
  readonly limit: Exclude<keyof Limits, "formMemory"> | undefined;
  readonly line: number;
  readonly column: number;
  /** The failure as data. The message also has the source line and the macro's call stack. */
  readonly finding: Finding;

  constructor(failure: Pick<MacroError, "message" | "kind" | "limit" | "finding">) {
    super(failure.message);
    this.kind = failure.kind;
    this.limit = failure.limit;
    this.line = failure.finding.line;
    this.column = failure.finding.column;
    this.finding = failure.finding;
  }
}

/** A form's definition is malformed, one of its macros does not compile, or there is a cycle. */
export class FormError extends Error {
  override readonly name = "FormError";
  /** The mistakes. For a definition that was given as JSON text, their places are in that text. */
  readonly diagnostics: Diagnostic[];

  constructor(failure: Pick<FormError, "message" | "diagnostics">) {
    super(failure.message);
    this.diagnostics = failure.diagnostics;
  }
}
