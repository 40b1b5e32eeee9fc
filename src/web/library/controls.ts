import { ask, type Typist } from "./border.js";
import type { FieldDefinition } from "./types.js";

export type Control =
  HTMLInputElement | HTMLOutputElement | HTMLSelectElement | HTMLTextAreaElement;

/** These inputs take the stored text, and the browser shows it in the person's own way. */
const UNLOCALIZED = ["number", "range", "date"];

export function controlsOf(form: HTMLFormElement): Control[] {
  // form.elements itself would be the control, if one had the name "elements".
  const elements: HTMLFormControlsCollection = Reflect.get(
    HTMLFormElement.prototype,
    "elements",
    form,
  );
  return [...elements].filter(
    (element): element is Control =>
      element.matches("input, output, select, textarea") && !!element.getAttribute("name"),
  );
}

/** Makes a control show a field's stored texts, as they would be typed. */
export function fill(
  control: Control,
  field: FieldDefinition,
  texts: string[],
  typist: Typist,
): void {
  if (isTickable(control)) {
    control.checked = texts.includes(control.value);
  } else if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = texts.includes(option.value);
  } else {
    const stored = texts.join(", ");
    const shown = UNLOCALIZED.includes(control.type) ? stored : typed(stored, field, typist);
    // An <output> is announced again each time that it is set.
    if (control.value !== shown) control.value = shown;
  }
}

export function isTickable(
  control: Control,
): control is HTMLInputElement & { type: "checkbox" | "radio" } {
  return control.type === "checkbox" || control.type === "radio";
}

function typed(stored: string, field: FieldDefinition, typist: Typist): string {
  const { type } = field;
  return type === "number" || type === "date" ? ask(typist[type], stored) : stored;
}
