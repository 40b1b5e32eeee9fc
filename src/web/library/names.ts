import type { FieldDefinition, Value } from "./types.js";

/** A field of the definition, in one row of each list that it lies in. */
export interface Place {
  field: FieldDefinition;
  /** As the engine names it in errors: `lines.0.price`. */
  path: string;
}

/** How far a name leads into a form. */
interface Route {
  /** The keys of fields, and for each row its index as it is posted. */
  steps: (string | { index: string })[];
  /** Is missing if the name ends in a key that the form lacks. */
  field?: FieldDefinition | undefined;
}

/**
 * Finds the fields that names such as `lines[7][price]`, `lines[7].price` or `lines.7.price` stand
 * for. It reads them as the engine's `PostedName` does.
 */
export class PostedNames {
  /** By the route to a list, the place of each row that is posted. The engine closes the gaps. */
  private readonly ranks = new Map<string, Map<string, number>>();

  /** Takes each posted name as often as it is posted. */
  constructor(
    private readonly fields: readonly FieldDefinition[],
    names: readonly string[],
  ) {
    const lists = new Map<string, Set<string>>();
    const positions = new Positions();
    for (const name of names) {
      const { steps } = follow(fields, name, positions.next(name));
      steps.forEach((step, depth) => {
        if (typeof step === "string") return;
        const list = JSON.stringify(steps.slice(0, depth));
        lists.set(list, (lists.get(list) ?? new Set<string>()).add(step.index));
      });
    }
    for (const [list, indexes] of lists) {
      const sorted = [...indexes].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
      this.ranks.set(list, new Map(sorted.map((index, rank) => [index, rank])));
    }
  }

  /**
   * A row that is not posted has the index -1 in the path.
   *
   * @param position how many before it have the same name, which counts in `lines[][price]`
   */
  find(name: string, position: number): Place | undefined {
    const { steps, field } = follow(this.fields, name, position);
    const path = steps.map((step, depth) =>
      typeof step === "string"
        ? step
        : (this.ranks.get(JSON.stringify(steps.slice(0, depth)))?.get(step.index) ?? -1),
    );
    return field && { field, path: path.join(".") };
  }
}

/** Tells whether a name's values go to the rows in their order, as those of `lines[].price` do. */
export function isColumn(name: string): boolean {
  return keysOf(name).slice(0, -1).includes("");
}

/** Counts how often each name has come up. */
export class Positions {
  private readonly seen = new Map<string, number>();

  next(name: string): number {
    const position = this.seen.get(name) ?? 0;
    this.seen.set(name, position + 1);
    return position;
  }
}

/** Returns the texts that a field holds in a submission's values. */
export function textsAt(values: Value, path: string): string[] {
  const value = path
    .split(".")
    .reduce<Value | undefined>((holder, key) => (holder as Record<string, Value>)?.[key], values);
  return [value].flat().filter((text) => typeof text === "string");
}

function follow(top: readonly FieldDefinition[], name: string, position: number): Route {
  const keys = keysOf(name);
  const steps: Route["steps"] = [];
  let field: FieldDefinition | undefined;
  let fields: readonly FieldDefinition[] | undefined = top;
  let atRows = false;
  for (const [depth, key] of keys.entries()) {
    const isIndex = /^(|0|[1-9]\d*)$/.test(key);
    if (!fields) {
      return isIndex && depth === keys.length - 1 ? { steps, field } : { steps };
    } else if (atRows && isIndex) {
      steps.push({ index: key || String(position) });
      atRows = false;
      continue;
    }
    const unquoted = depth ? key.replace(/^(['"])(.*)\1$/s, "$2") : key;
    field = fields.find((one) => one.key === key) ?? fields.find((one) => one.key === unquoted);
    if (!field) return { steps };
    // A list of one row may be posted without an index.
    if (atRows) steps.push({ index: "0" });
    steps.push(field.key);
    fields = field.fields;
    atRows = field.repeat === true;
  }
  return { steps, field };
}

/** Splits a name, with an empty key for `[]`. A malformed one has no keys. */
function keysOf(name: string): string[] {
  const parts = [...`.${name}`.matchAll(/\.([^.[\]]+)|\[([^\]]*)\]/gy)];
  const isWhole = parts.map(([part]) => part).join("") === `.${name}`;
  return isWhole ? parts.map(([, dotted, bracketed]) => dotted ?? bracketed ?? "") : [];
}
