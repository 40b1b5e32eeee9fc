import type { FormDefinition, Options, Submission } from "./types.js";
export interface AttachOptions extends Options {
    /** The page that the person is on, or a function that tells it. The default is the last. */
    page?: number | (() => number) | undefined;
    /** Is called after each update, the first one included. */
    onUpdate?: ((submission: Submission) => void) | undefined;
}
/** An HTML form that is being kept live. */
export interface Attachment {
    /** What the server would make of the form, as of the last update. */
    readonly submission: Submission;
    /** Updates now. Call it after a script has set a value or turned the page. */
    refresh(): Submission;
    /** Stops updating, and lifts the marks on invalid controls. */
    detach(): void;
}
/**
 * Keeps an HTML form's computed fields and messages up to date while a person types. A control
 * belongs to the field that its `name` stands for, such as `lines[0][price]`. An element with
 * `data-error-for` and such a name gets the field's messages.
 *
 * @throws FormError if the definition is refused
 */
export declare function attach(element: HTMLFormElement, definition: FormDefinition | string, options?: AttachOptions): Attachment;
