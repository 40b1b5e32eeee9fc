import { ask, engine } from "./border.js";
import type { Form, FormDefinition, Options } from "./types.js";

/**
 * Loads a form from its definition, or from the JSON text of it.
 *
 * @throws FormError if it is malformed or too large, a macro does not compile, or there is a cycle
 */
export function form(definition: FormDefinition | string, options: Options = {}): Form {
  const loaded = ask(engine(options).form, definition);
  return { pages: loaded.pages, submit: (values, page) => ask(loaded.submit, values, page) };
}
