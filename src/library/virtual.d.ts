declare module 'virtual:worker-script' {
  /** `workers/library.ts` with all that it imports, as one script. */
  const script: string;
  export default script;
}
