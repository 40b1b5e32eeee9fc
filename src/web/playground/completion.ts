import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { FunctionDescription } from "../library/types.js";
import { KEYWORDS } from "./language.js";

/** A variable, its finished keys, and the start of one more. */
const OPEN_KEY = /(\$\w+)((?:\[[^[\]]*\])*)\[(['"]?)([^'"[\]$]*)$/;

/** Offers the keys that the values have at the cursor, or else functions and variables. */
export function complete(
  context: CompletionContext,
  functions: readonly FunctionDescription[],
  valuesJson: string,
): CompletionResult | null {
  const key = OPEN_KEY.exec(context.matchBefore(OPEN_KEY)?.text ?? "");
  if (key) {
    const [, variable, path = "", quote, typed = ""] = key;
    const values = parse(valuesJson);
    const keys = variable === "$values" ? keysAt([values], path) : allKeys(values);
    const options = [...new Set(keys)].map((name) => field(name, quote));
    return { from: context.pos - typed.length, options };
  }
  const word = context.matchBefore(/\$\w*|[a-z_]\w*/i);
  const within = syntaxTree(context.state).resolveInner(context.pos, -1).name;
  if ((!word && !context.explicit) || within === "comment" || within === "string") return null;
  return {
    from: word?.from ?? context.pos,
    options: word?.text.startsWith("$")
      ? variables(context.state.sliceDoc(0, word.from) + context.state.sliceDoc(word.to))
      : [...functions.map(call), ...KEYWORDS.map((label) => ({ label, type: "keyword" }))],
  };
}

function call({ name, signature, doc }: FunctionDescription): Completion {
  return { label: name, type: "function", info: `${signature}\n\n${doc}` };
}

function variables(source: string): Completion[] {
  const names = new Set(["$values", ...(source.match(/\$\w+/g) ?? [])]);
  return [...names].map((label) => ({ label, type: "variable" }));
}

function field(name: string, quote: string | undefined): Completion {
  const escaped = name.replace(quote === '"' ? /["$\\]/g : /['\\]/g, "\\$&");
  return { label: name, type: "property", apply: quote ? escaped : `'${escaped}'` };
}

/** Follows keys as they are written in a macro. One that is no literal stands for any. */
function keysAt(holders: unknown[], path: string): string[] {
  const [step, , literal] = /^\[(?:(['"])(.*?)\1|[^\]]*)\]/.exec(path) ?? [];
  if (step === undefined) return holders.flatMap(ownKeys);
  const children = holders
    .flatMap(entries)
    .filter(([key]) => literal === undefined || key === literal)
    .map(([, child]) => child);
  return keysAt(children, path.slice(step.length));
}

function allKeys(value: unknown): string[] {
  return [...ownKeys(value), ...entries(value).flatMap(([, child]) => allKeys(child))];
}

function ownKeys(value: unknown): string[] {
  return Array.isArray(value) ? [] : entries(value).map(([key]) => key);
}

function entries(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

/** Values that are being edited offer no keys; the result says what is wrong with them. */
function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}
