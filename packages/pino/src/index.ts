export { type RedactHooks, redactHooks } from "./hooks.ts";
export { redactTransport as default, type TransportOptions } from "./transport.ts";
