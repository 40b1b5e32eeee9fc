// Macros run here, so that one which spends its whole budget does not hold up the typing.
import { check, compile, functions, MacroError, type Macro } from "../library/formacro.js";
import type { Draft, Message, Report } from "./protocol.js";

function evaluate({ source, values }: Draft): Report {
  const findings = check(source);
  try {
    return { findings, ...run(compile(source), values.trim() ? values : "{}") };
  } catch (error) {
    if (error instanceof MacroError) {
      return { findings, kind: "not run", status: "Does not compile", reason: error.message };
    } else if (error instanceof TypeError) {
      return { findings, kind: "not run", status: "Unreadable values", reason: error.message };
    }
    throw error;
  }
}

function run(macro: Macro, values: string) {
  const { trace } = macro.explain(values);
  try {
    const rejected = macro.validate(values).errors;
    return { kind: "ran", result: macro.run(values), rejected, trace } as const;
  } catch (error) {
    if (!(error instanceof MacroError)) throw error;
    return { kind: "failed", reason: error.message, limit: error.limit, trace } as const;
  }
}

function send(message: Message): void {
  postMessage(message);
}

send({ functions: functions() });
addEventListener("message", ({ data: draft }: MessageEvent<Draft>) =>
  send({ draft, report: evaluate(draft) }),
);
