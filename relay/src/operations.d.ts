/** The catalogue as plain data, made at build time. */
declare module 'tabwire:operations' {
  const operations: import('@tabwire/shared/catalogue/describe').OperationInfo[];
  export default operations;
}
