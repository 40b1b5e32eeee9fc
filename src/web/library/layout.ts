import type { FieldDefinition, Value } from "./types.js";

/** A field of the definition, in one row of each list that it lies in. */
export interface Place {
  field: FieldDefinition;
  /** As the engine names it in errors: `lines.0.price`. */
  path: string;
}

/** Finds the fields that names such as `lines[7][price]` or `lines.7.price` stand for. */
export class Layout {
  /** By the path of a list, the indexes under which its rows are posted. */
  private readonly rows = new Map<string, Set<number>>();

  /** Takes each posted name as often as it is posted. */
  constructor(
    private readonly fields: readonly FieldDefinition[],
    postedNames: readonly string[],
  ) {
    const positions = new Positions();
    for (const name of postedNames) {
      const keys = keysOf(name, positions.next(name));
      keys.forEach((key, depth) => {
        const list = keys.slice(0, depth).join(".");
        if (isIndex(key)) this.rows.set(list, (this.rows.get(list) ?? new Set<number>()).add(+key));
      });
    }
  }

  /** @param position how many before it have the same name, which counts in `lines[][price]` */
  find(name: string, position: number): Place | undefined {
    const keys = keysOf(name, position);
    const path: (string | number)[] = [];
    let field: FieldDefinition | undefined;
    let fields: readonly FieldDefinition[] | undefined = this.fields;
    for (let depth = 0; fields && depth < keys.length; depth++) {
      const key = keys[depth];
      field = fields.find((candidate) => candidate.key === key);
      if (!field) return undefined;
      path.push(field.key);
      if (field.repeat && depth + 1 < keys.length) {
        const list = keys.slice(0, depth + 1).join(".");
        const index = keys[depth + 1] ?? "";
        path.push(isIndex(index) ? this.rank(list, +index) : 0);
        if (isIndex(index)) depth++;
      }
      fields = field.fields;
    }
    return field && { field, path: path.join(".") };
  }

  /** The engine closes the gaps that deleted rows leave. A row that is not posted gets -1. */
  private rank(list: string, index: number): number {
    const posted = this.rows.get(list);
    return posted?.has(index) ? [...posted].filter((other) => other < index).length : -1;
  }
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

function keysOf(name: string, position: number): string[] {
  return name.replaceAll("[]", `[${position}]`).replaceAll("]", "").split(/[[.]/);
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}
