/** What a macro hands back. A whole number is a bigint once a number could not hold it exactly. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

/** What a macro can be given. A Date becomes ISO text; a key whose value is undefined is left out. */
export type Input = Value | undefined | Date | readonly Input[] | { readonly [key: string]: Input };

/** A form's data: an object, or its JSON text, in which 1.0 stays a float. */
export type Values = { readonly [key: string]: Input } | string;

/** The limits of a run. Each one that is left out has the same default as on the server. */
export interface Limits {
  steps?: number;
  /** In bytes, as `source` and `output` are. */
  memory?: number;
  callDepth?: number;
  nesting?: number;
  source?: number;
  output?: number;
  /** In milliseconds. */
  timeout?: number;
  /** The bytes that loading a form may take. */
  formMemory?: number;
}

/** The settings of an engine. Give the browser the same ones as the server. */
export interface Options {
  /** Stops the clock: a Date, or an instant such as `2026-03-01T12:00:00Z`. */
  now?: Date | string | undefined;
  /** Such as `Europe/Berlin` or `+02:00`. The default is UTC, whatever the device's zone. */
  zone?: string | undefined;
  constants?: { readonly [name: string]: Input } | undefined;
  /** Functions of your own, which must answer at once. */
  functions?: { readonly [name: string]: (...given: Value[]) => Input } | undefined;
  limits?: Limits | undefined;
}

/** One thing that is wrong with a macro. Lines and columns count from 1. */
export interface Diagnostic {
  severity: "error" | "warning";
  /** The kind of fault, as a name that stays the same across releases. */
  code: string;
  line: number;
  column: number;
  message: string;
  suggestion?: string;
}

/** A diagnostic with the stretch that an editor underlines, as indexes into the source string. */
export interface Finding extends Diagnostic {
  start: number;
  end: number;
}

/** What the command line's `run` prints. */
export interface Result {
  values: { [key: string]: Value };
  returned: Value;
  output: string;
  warnings: Diagnostic[];
  steps: number;
}

export interface FieldError {
  /** A path such as `lines.0.price`. */
  field: string;
  message: string;
}

/** What the command line's `validate` prints. */
export interface Validation {
  valid: boolean;
  errors: FieldError[];
  warnings: Diagnostic[];
  steps: number;
}

/** A compiled macro. Nothing passes from one run to the next. */
export interface Macro {
  run(values?: Values): Result;
  validate(values?: Values): Validation;
  explain(values?: Values): Explanation;
}

/** A function that macros may call. */
export interface FunctionDescription {
  name: string;
  signature: string;
  doc: string;
}

/** A field, a fieldset or a list of rows, with the keys of a form file. */
export interface FieldDefinition {
  key: string;
  type?: "text" | "number" | "date" | "choices";
  page?: number;
  decimals?: number;
  compute?: string;
  editable?: boolean;
  repeat?: boolean;
  fields?: readonly FieldDefinition[];
}

export interface RuleDefinition {
  fields: readonly string[];
  message?: string;
  validate: string;
}

/** What a form file holds. */
export interface FormDefinition {
  locale?: string;
  values?: "lists" | "plain";
  fields: readonly FieldDefinition[];
  rules?: readonly RuleDefinition[];
}

/** What the command line's `submit` prints. */
export interface Submission {
  valid: boolean;
  values: { [key: string]: Value };
  /** The message is for the person at the form; the diagnostic, for the author of a failed macro. */
  errors: (FieldError & { diagnostic?: Diagnostic })[];
  warnings: (Diagnostic & { field: string })[];
  steps: number;
}

/** Fields and rules with their macros, checked and compiled. */
export interface Form {
  /** The number of the last page. */
  readonly pages: number;
  /**
   * Reads, checks and computes. Neither what is posted nor what a macro does makes it throw.
   *
   * @param values nested, or flat with names such as `lines[0][price]`
   * @param page fields on later pages are filled in, but not judged
   */
  submit(values: Values, page?: number): Submission;
}

/** One thing that a macro did. Code and values are text for a person, cut short if long. */
export interface TraceEvent {
  kind: string;
  line: number;
  column: number;
  code: string;
  value: string;
  /** The variables and fields that went into it. */
  operands: { code: string; value: string }[];
}

export interface Trace {
  events: TraceEvent[];
  omittedEvents: number;
  /** The fields that were set, each with the line that set it last. */
  fields: { field: string; line: number; value: string; rejected: boolean }[];
  omitsFields: boolean;
}

/** A run's result, or else its error, and what it did on the way. */
export type Explanation = (Result | { error: Diagnostic }) & { trace: Trace };
