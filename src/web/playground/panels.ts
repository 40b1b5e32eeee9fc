import type { Diagnostic, FieldError, Result, Trace, TraceEvent, Value } from "../library/types.js";
import { byId, make } from "./dom.js";
import { BUDGET, type Report } from "./protocol.js";

/** More text than this would only slow the page down. */
const LONGEST_TEXT = 20_000;

export function showFindings<D extends Diagnostic>(
  findings: D[],
  goTo: (finding: D) => void,
): void {
  const items = findings.map((finding) => {
    const place = make("span", "badge", `${finding.severity} ${finding.line}:${finding.column}`);
    const button = make("button", finding.severity, place, sentence(finding));
    button.addEventListener("click", () => goTo(finding));
    return make("li", "", button);
  });
  byId("findings").replaceChildren(...items);
}

export function sentence({ message, suggestion }: Diagnostic): string {
  return suggestion ? `${message}; ${suggestion}` : message;
}

export function showStatus(text: string, tone: "" | "good" | "warning" | "error"): void {
  byId("status").className = `badge ${tone}`;
  byId("status").textContent = text;
}

export function showFailure(status: string, reason: string): void {
  showStatus(status, "error");
  byId("result").replaceChildren(make("pre", "error", reason));
  byId("budget").hidden = true;
  byId("explanation").replaceChildren(note("Nothing has run."));
}

export function showReport(report: Report): void {
  if (report.kind === "not run") return showFailure(report.status, report.reason);
  if (report.kind === "failed") {
    showFailure(report.limit ? "Stopped at a limit" : "Failed", report.reason);
    if (report.limit === "steps") showBudget(BUDGET, "error");
  } else {
    const { result, rejected, trace } = report;
    if (rejected.length > 0) showStatus("Not valid", "warning");
    else if (result.warnings.length > 0) showStatus("Ran with warnings", "warning");
    else showStatus("Ran", "good");
    showResult(result, trace, rejected);
    showBudget(result.steps, "");
  }
  showTrace(report.trace);
}

function showResult(result: Result, trace: Trace, rejected: FieldError[]): void {
  const row = (name: string, value: HTMLElement) => [make("dt", "", code(name)), value];
  const rows = [
    ...trace.fields
      .filter((change) => !change.rejected)
      .flatMap(({ field, value }) => row(field, make("dd", "good", code(value)))),
    ...rejected.flatMap(({ field, message }) => row(field, make("dd", "error", message))),
    ...(result.returned === null ? [] : row("return", make("dd", "", code(json(result.returned))))),
  ];
  const summary = make("summary", "", "All values after the run");
  const values = make("details", "", summary, make("pre", "", clip(json(result.values))));
  values.open = byId("result").querySelector("details")?.open ?? false;
  byId("result").replaceChildren(
    rows.length > 0 ? make("dl", "", ...rows) : make("p", "quiet", "No field was set or rejected."),
    ...block("Output", result.output),
    ...block(
      "Warnings",
      result.warnings.map((w) => `${w.line}:${w.column}: ${sentence(w)}`).join("\n"),
    ),
    values,
  );
}

function block(title: string, text: string): HTMLElement[] {
  return text ? [make("div", "", make("h3", "", title), make("pre", "", clip(text)))] : [];
}

function showBudget(steps: number, tone: string): void {
  Object.assign(byId<HTMLProgressElement>("meter"), { max: BUDGET, value: steps, className: tone });
  byId("steps").textContent =
    `${steps.toLocaleString("en")} of ${BUDGET.toLocaleString("en")} steps`;
  byId("budget").hidden = false;
}

function showTrace({ events, omittedEvents }: Trace): void {
  const items = events.map(eventItem);
  if (omittedEvents > 0)
    items.push(note(`${omittedEvents.toLocaleString("en")} more are left out.`));
  byId("explanation").replaceChildren(...(items.length > 0 ? items : [note("Nothing happened.")]));
}

function eventItem(event: TraceEvent): HTMLElement {
  const arrow = make("span", "quiet", " → ");
  const outcome = event.value ? [arrow, make("code", "value", event.value)] : [];
  const operands = event.operands.flatMap(({ code: name, value }, index) => [
    index === 0 ? "where " : ", ",
    code(name),
    " is ",
    code(value),
  ]);
  return make(
    "li",
    "",
    make("code", "at", String(event.line)),
    make("p", "", code(event.code), ...outcome),
    make("p", "quiet hint", ...operands),
  );
}

function note(text: string): HTMLElement {
  return make("li", "quiet", make("p", "", text));
}

function code(text: string): HTMLElement {
  return make("code", "", clip(text));
}

function clip(text: string): string {
  const rest = text.length - LONGEST_TEXT;
  return rest > 0 ? `${text.slice(0, LONGEST_TEXT)}… (${rest} more characters)` : text;
}

/** JSON.stringify refuses a bigint, and would give each list of one three lines. */
function json(value: Value, indent = ""): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, element]) => (isList ? "" : `${JSON.stringify(key)}: `) + json(element, inner),
  );
  const inline = parts.join(", ");
  const body = inline.length < 48 ? inline : `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}
