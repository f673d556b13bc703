declare module 'virtual:simd-kernels' {
  /** The WebAssembly of `kernels/`, in base64. */
  const binary: string;
  export default binary;
}
