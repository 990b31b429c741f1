export { loadZstdFrame } from "../archives/zstd-frame.ts";
