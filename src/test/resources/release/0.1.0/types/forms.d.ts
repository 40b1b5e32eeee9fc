import type { Form, FormDefinition, Options } from "./types.js";
/**
 * Loads a form from its definition, or from the JSON text of it.
 *
 * @throws FormError if it is malformed, a macro does not compile, or there is a cycle
 */
export declare function form(definition: FormDefinition | string, options?: Options): Form;
