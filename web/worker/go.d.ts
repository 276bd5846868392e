// The build finds this in the Go that compiles the WebAssembly, as the two must match.
declare module "go:wasm_exec";
