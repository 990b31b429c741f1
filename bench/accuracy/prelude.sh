# Read before each script in programs/. A script runs in an empty folder, and writes its logs to $LOGS.

# Waits until a server listens on this loopback port.
await() {
  for _ in $(seq 300); do
    (exec 3<>"/dev/tcp/127.0.0.1/$1") 2>/dev/null && return
    sleep 0.1
  done
  echo "nothing listens on port $1" >&2
  exit 1
}

# Database servers refuse to run as root.
unprivileged() {
  if ((EUID == 0)); then setpriv --reuid=nobody --regid=nogroup --clear-groups "$@"; else "$@"; fi
}

urlencode() { jq -rn --arg text "$1" '$text | @uri'; }

# Prints its arguments, which are names and values in turn, as a JSON object.
json() { jq -cn '$ARGS.positional | [range(0; length; 2) as $at | {(.[$at]): .[$at + 1]}] | add' --args -- "$@"; }

# A web service that answers every request with these as its session cookie and its access token.
serve_logins() {
  node -e '
    const [port, cookie, token] = process.argv.slice(1);
    require("http").createServer((request, response) => request.resume().on("end", () => {
      response.writeHead(request.url.includes("denied") ? 401 : 200, {
        "Content-Type": "application/json",
        "Set-Cookie": `sessionid=${cookie}; Path=/; HttpOnly`,
      });
      response.end(JSON.stringify({ token_type: "Bearer", expires_in: 3600, scope: "orders", access_token: token }));
    })).listen(port, "127.0.0.1");' -- "$@" &
  await "$1"
}
