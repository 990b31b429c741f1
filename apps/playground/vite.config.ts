import { defineConfig, type HtmlTagDescriptor, type Plugin } from "vite";

/** It stands in the page, so that it holds on any host. A worker made from a blob inherits it; one from a URL would not. */
const POLICY: string = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src blob:",
  // CodeMirror writes a style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self'",
  "connect-src 'none'",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

/** The development server needs a socket, so only the build has the policy. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (): HtmlTagDescriptor[] => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
  ],
};

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy],
  // `@logrinse/stream/bytes` loads zlib on demand, in code that the page leaves out.
  worker: { rolldownOptions: { external: ["node:zlib"] } },
  // The worker is inlined, so the one script is large.
  build: { chunkSizeWarningLimit: 2000, modulePreload: false },
});
