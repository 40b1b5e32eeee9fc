import type { FieldError, Finding, FunctionDescription, Result, Trace } from "../library/types.js";

/** The steps that a run may spend: the default of the library. */
export const BUDGET = 1_000_000;

/** What the page sends to the worker. */
export interface Draft {
  source: string;
  values: string;
}

/** What the worker made of a draft. */
export type Report = { findings: Finding[] } & (
  | { kind: "ran"; result: Result; rejected: FieldError[]; trace: Trace }
  | { kind: "failed"; reason: string; limit: string | undefined; trace: Trace }
  | { kind: "not run"; status: string; reason: string }
);

/** The worker first sends the functions, and then one report for each draft. */
export type Message = { functions: FunctionDescription[] } | { draft: Draft; report: Report };
