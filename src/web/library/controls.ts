import type { Conventions } from "./border.js";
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
  conventions: Conventions,
): void {
  if (isTickable(control)) {
    control.checked = texts.includes(control.value);
  } else if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = texts.includes(option.value);
  } else {
    const stored = texts.join(", ");
    const shown = UNLOCALIZED.includes(control.type) ? stored : typed(stored, field, conventions);
    // An <output> is announced again each time that it is set.
    if (control.value !== shown) control.value = shown;
  }
}

export function isTickable(
  control: Control,
): control is HTMLInputElement & { type: "checkbox" | "radio" } {
  return control.type === "checkbox" || control.type === "radio";
}

function typed(stored: string, field: FieldDefinition, conventions: Conventions): string {
  if (field.type === "number") {
    return stored.replace(".", conventions.number.slice(-2, -1));
  }
  const date = field.type === "date" ? /^(\d{4})-(\d\d)-(\d\d)$/.exec(stored) : null;
  if (!date) return stored;
  const parts: Record<string, string | undefined> = { 2024: date[1], 12: date[2], 31: date[3] };
  return conventions.date.replace(/\d+/g, (sample) => parts[sample] ?? sample);
}
