import { autocompletion } from "@codemirror/autocomplete";
import { setDiagnostics } from "@codemirror/lint";
import type { Finding, FunctionDescription } from "../library/types.js";
import { complete } from "./completion.js";
import { byId } from "./dom.js";
import { editor, setText } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { sentence, showFailure, showFindings, showReport, showStatus } from "./panels.js";
import type { Draft, Message, Report } from "./protocol.js";

const PAUSE_MS = 150;
const SAVED = "formacro-draft";

const worker = new Worker("worker.js", { type: "module" });
const menu = byId<HTMLSelectElement>("examples");
const values = editor(byId("values"), "Values", changed);
const macro = editor(
  byId("macro"),
  "Macro",
  changed,
  autocompletion({ override: [(context) => complete(context, functions, draft().values)] }),
);

let functions: FunctionDescription[] = [];
let timer = 0;
/** Drafts do not queue up: the newest is sent once the worker is free. */
let busy = true;

function draft(): Draft {
  return { source: macro.state.doc.toString(), values: values.state.doc.toString() };
}

function isCurrent(other: Draft): boolean {
  const { source, values } = draft();
  return source.trimEnd() === other.source.trimEnd() && values.trimEnd() === other.values.trimEnd();
}

function load(chosen: Draft): void {
  setText(macro, chosen.source);
  setText(values, chosen.values);
}

function changed(): void {
  menu.value = EXAMPLES.find(isCurrent)?.title ?? "";
  showStatus("Running", "");
  clearTimeout(timer);
  timer = window.setTimeout(send, PAUSE_MS);
}

function send(): void {
  history.replaceState({ [SAVED]: draft() }, "");
  if (!busy) {
    busy = true;
    worker.postMessage(draft());
  }
}

function show(report: Report): void {
  const underlines = report.findings.map((finding) => ({
    from: finding.start,
    to: finding.end,
    severity: finding.severity,
    message: sentence(finding),
  }));
  macro.dispatch(setDiagnostics(macro.state, underlines));
  showFindings(report.findings, goTo);
  showReport(report);
}

function goTo({ start, end }: Finding): void {
  if (end <= macro.state.doc.length) {
    macro.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
  }
  macro.focus();
}

worker.addEventListener("message", ({ data }: MessageEvent<Message>) => {
  busy = false;
  if ("functions" in data) functions = data.functions;
  if ("report" in data && data.draft.source === draft().source && isCurrent(data.draft)) {
    show(data.report);
  } else {
    send();
  }
});

worker.addEventListener("error", (event) => {
  busy = false;
  showFailure("The engine failed", event.message || "It could not be loaded. Reload the page.");
});

menu.append(
  Object.assign(new Option("Your own macro", ""), { hidden: true }),
  ...EXAMPLES.map(({ title }) => new Option(title)),
);
menu.addEventListener("change", () => {
  const example = EXAMPLES.find(({ title }) => title === menu.value);
  if (example) load(example);
});

load(history.state?.[SAVED] ?? EXAMPLES[0]);
