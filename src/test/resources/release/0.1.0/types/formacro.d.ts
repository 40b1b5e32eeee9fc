export * from "./attach.js";
export * from "./errors.js";
export * from "./forms.js";
export * from "./macros.js";
export type * from "./types.js";
