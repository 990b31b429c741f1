# debian: mosquitto mosquitto-clients socat
# npm: mqtt@5
printf 'listener %s 127.0.0.1\nallow_anonymous true\nlog_type all\n' "$PORT_BROKER" >broker.conf
mosquitto -c broker.conf &>"$LOGS/broker.log" &
await "$PORT_BROKER"
socat -x -v "TCP-LISTEN:$PORT_RELAY,bind=127.0.0.1,fork,reuseaddr" "TCP:127.0.0.1:$PORT_BROKER" 2>"$LOGS/socat.log" &
await "$PORT_RELAY"

mosquitto_pub -h 127.0.0.1 -p "$PORT_RELAY" -u meter -P "$PASSWORD_DEVICE" -t setup -m "$(json ssid attic psk "$PASSWORD_WIFI")"
DEBUG='mqtt*' node - &>"$LOGS/client.log" <<'END'
const { PORT_BROKER: port, PASSWORD_DEVICE: password, TOKEN_DEVICE: token } = process.env;
const client = require("mqtt").connect({ host: "127.0.0.1", port, username: "meter", password });
client.on("connect", () => client.subscribe("setup", () => client.publish("setup", JSON.stringify({ token }))));
client.on("packetreceive", console.log).on("message", () => client.end());
END
