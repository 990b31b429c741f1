/** What ends the name of a file or a systemd unit, and no domain name. A regex's alternatives. */
export const FILE_ENDINGS: string = [
  "png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|woff2?|ttf|pdf|mp[34]|wav",
  "[cm]?[jt]sx?|s?css|html?|json|ya?ml|toml|xml|csv|txt|log|out|err|conf|cfg|ini|lock|tmp|bak|old|patch|journal|pid|sock",
  "gz|tgz|bz2|xz|zst|tar|jar|war|rpm|deb|whl|dll|exe|dylib|bin|dat|db|sql|parquet|class|java|rb|php|go|wasm|vue|node",
  "service|socket|timer|target|mount|slice|scope|device|path|swap",
].join("|");
