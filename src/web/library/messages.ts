import type { Control } from "./controls.js";
import type { FieldError } from "./types.js";

/** An element that belongs to the field with a path. */
export interface Bound<E extends Element> {
  element: E;
  path: string;
}

/** Marks controls as invalid and writes errors into their slots, always as text. */
export class Messages {
  /** The fields that the person has been at. A blank one elsewhere is not complained of yet. */
  private readonly touched = new WeakSet<EventTarget>();
  private readonly marked = new Set<Control>();
  private started = false;
  private submitted = false;

  touch(element: EventTarget): void {
    this.touched.add(element);
    this.started = true;
  }

  /** From now on, shows every error. */
  revealAll(): void {
    this.submitted = true;
  }

  /**
   * @param typed the controls that a person fills in
   * @param slots the path "" takes the errors that have no slot of their own
   * @param filledIn the paths of the fields that are not blank
   */
  show(
    errors: readonly FieldError[],
    typed: readonly Bound<Control>[],
    slots: readonly Bound<Element>[],
    filledIn: ReadonlySet<string>,
  ): void {
    const due = errors.filter(({ field }) => {
      const own = [...typed, ...slots].filter(({ path }) => path === field);
      return (
        this.submitted ||
        filledIn.has(field) ||
        own.some(({ element }) => this.touched.has(element)) ||
        (this.started && !typed.some(({ path }) => path === field))
      );
    });
    this.unmark();
    for (const { element, path } of typed) {
      const message = textOf(errors.filter(({ field }) => field === path));
      if (message) {
        this.marked.add(element);
        element.setCustomValidity(message);
      }
      if (due.some(({ field }) => field === path)) element.setAttribute("aria-invalid", "true");
      else element.removeAttribute("aria-invalid");
    }
    const homeless = due.filter(({ field }) => !slots.some(({ path }) => path === field));
    for (const { element, path } of slots) {
      const text = textOf(path ? due.filter(({ field }) => field === path) : homeless);
      if (element.textContent !== text) element.textContent = text;
    }
  }

  /** Lets the browser submit the form again. */
  unmark(): void {
    for (const control of this.marked) {
      control.setCustomValidity("");
      control.removeAttribute("aria-invalid");
    }
    this.marked.clear();
  }
}

function textOf(errors: readonly FieldError[]): string {
  return [...new Set(errors.map(({ message }) => message))].join(" ");
}
