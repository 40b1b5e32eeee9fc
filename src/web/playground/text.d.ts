/** build.js turns these imports into the files' text. */
declare module "*?text" {
  const text: string;
  export default text;
}
