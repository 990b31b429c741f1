# debian: redis-server strace
# npm: ioredis@5
redis-server --bind 127.0.0.1 --port "$PORT_DB" --save '' &
await "$PORT_DB"
cli=(redis-cli -h 127.0.0.1 -p "$PORT_DB")
"${cli[@]}" monitor >"$LOGS/monitor.log" &
sleep 0.5

"${cli[@]}" set "session:$HEX_SESSION" "$(json user ann refresh_token "$TOKEN_REFRESH")"
"${cli[@]}" hset user:7 name ann password "$PASSWORD_FIELD"
strace -f -s 300 -e trace=execve,sendto,recvfrom -v -o "$LOGS/strace.log" \
  env -i "$(command -v redis-cli)" -h 127.0.0.1 -p "$PORT_DB" -a "$PASSWORD_SERVER" config set masterauth "$PASSWORD_MASTER"
DEBUG='ioredis:*' node - &>"$LOGS/ioredis.log" <<'END'
const Redis = require("ioredis");
const { PORT_DB: port, PASSWORD_WRONG: password } = process.env;
const redis = new Redis({ host: "127.0.0.1", port, username: "shop", password, retryStrategy: null });
redis.on("error", console.error).get("cart:7").catch(console.error).finally(() => redis.disconnect());
END
