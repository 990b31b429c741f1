# debian: python3-pyftpdlib lftp rclone
python3 -m pyftpdlib -D -i 127.0.0.1 -p "$PORT_FTP" -u ann -P "$PASSWORD_FTP" &>"$LOGS/server.log" &
await "$PORT_FTP"

curl -sv -u "ann:$PASSWORD_FTP" "ftp://127.0.0.1:$PORT_FTP/" &>"$LOGS/curl.log"
lftp -d -u "ann,$PASSWORD_FTP" -p "$PORT_FTP" -e 'ls; quit' 127.0.0.1 &>"$LOGS/lftp.log"
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
rclone lsd :webdav: -vv --dump auth,bodies --retries 1 --low-level-retries 1 --webdav-url "http://127.0.0.1:$PORT_WEB" \
  --webdav-bearer-token "$TOKEN_DAV" &>"$LOGS/rclone.log" || true
