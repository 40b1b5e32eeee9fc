// Is only compiled. It fails if a program that was written against the release's types would.
import type * as Today from "../../../target/js/formacro.js";
import type * as Released from "../../test/resources/release/0.1.0/types/formacro.js";

type Fits<Wanted, Given extends Wanted> = Given;

type Classes = "MacroError" | "FormError";

/** A result may gain keys, and a new kind of limit may be named. */
export type Outputs = [
  Fits<Omit<typeof Released, Classes | "attach">, typeof Today>,
  Fits<Omit<Released.MacroError, "limit">, Today.MacroError>,
  Fits<Released.FormError, Today.FormError>,
  Fits<Released.Result, Today.Result>,
  Fits<Released.Validation, Today.Validation>,
  Fits<Released.Submission, Today.Submission>,
  Fits<Released.Explanation, Today.Explanation>,
  Fits<Released.Finding, Today.Finding>,
  Fits<Released.FunctionDescription, Today.FunctionDescription>,
  Fits<Released.Attachment, ReturnType<typeof Today.attach>>,
];

/** What was accepted stays so. Methods are named one by one, as TypeScript is lenient with them. */
export type Inputs = [
  Fits<Today.Options, Released.Options>,
  Fits<Today.FormDefinition, Released.FormDefinition>,
  Fits<Today.MacroError["limit"], Released.MacroError["limit"]>,
  Fits<Parameters<typeof Today.attach>, Parameters<typeof Released.attach>>,
  Fits<Parameters<Today.Macro["run"]>, Parameters<Released.Macro["run"]>>,
  Fits<Parameters<Today.Macro["validate"]>, Parameters<Released.Macro["validate"]>>,
  Fits<Parameters<Today.Macro["explain"]>, Parameters<Released.Macro["explain"]>>,
  Fits<Parameters<Today.Form["submit"]>, Parameters<Released.Form["submit"]>>,
];
