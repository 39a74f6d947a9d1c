/** A page module bundled at build time: one JavaScript expression whose value is the module's default export. */
declare module '*?script' {
  const source: string;
  export default source;
}
