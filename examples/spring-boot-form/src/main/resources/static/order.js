import { attach } from "./formacro.js";

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));
const addButton = /** @type {HTMLButtonElement} */ (document.querySelector("#add"));

const response = await fetch("/definition.json");
attach(form, await response.text());

addButton.addEventListener("click", addLine);
addButton.hidden = false;

/** Appends a blank copy of the last line. `attach` notices it by itself. */
function addLine() {
  const lines = form.querySelectorAll("tbody");
  const last = lines[lines.length - 1];
  const line = /** @type {Element} */ (last.cloneNode(true));
  for (const attribute of ["name", "data-error-for"]) {
    for (const element of line.querySelectorAll(`[${attribute}]`)) {
      const name = element.getAttribute(attribute) ?? "";
      element.setAttribute(attribute, name.replace(/\d+/, String(lines.length)));
    }
  }
  for (const quantity of line.querySelectorAll("input")) quantity.value = "1";
  for (const article of line.querySelectorAll("select")) article.value = "";
  last.after(line);
  line.querySelector("select")?.focus();
}
