/** The two WebAssembly modules that parsing Java takes. */
export interface JavaWasm {
  runtime: Uint8Array;
  grammar: Uint8Array;
}
