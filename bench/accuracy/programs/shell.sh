# debian: curl openssl strace xxd
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
cat >deploy.sh <<'END'
export DB_PASSWORD=$PASSWORD_DB
[ -n "$DB_PASSWORD" ]
login=$(printf %s "shop:$PASSWORD_REGISTRY" | base64)
echo "{\"auths\":{\"registry.example.com\":{\"auth\":\"$login\"}}}" >config.json
token=$(curl -s -u "shop:$PASSWORD_REGISTRY" "http://127.0.0.1:$PORT_WEB/token" | jq -r .access_token)
curl -s -o /dev/null -H "Authorization: Bearer $token" "http://127.0.0.1:$PORT_WEB/deploy"
openssl enc -aes-256-cbc -pbkdf2 -in config.json -out config.enc -pass "pass:$PASSWORD_ARCHIVE"
printf 'APP_NAME=shop\nAPP_URL=https://shop.example.com\nLOG_LEVEL=info\nMAIL_PASSWORD=%s\nAPP_SECRET=%s\n' "$PASSWORD_MAIL" "$HEX_APP" >.env
base64 .env
xxd .env
xxd -p .env
env -i "GITHUB_TOKEN=$GITHUB_CI" "SIGNING_KEY=$PEM_SIGNING" env
END
bash -x deploy.sh &>"$LOGS/deploy.log"
strace -xx -s 400 -e trace=sendto -o "$LOGS/strace.log" curl -s -d "user=ann&password=$TOKEN_TRACED" "http://127.0.0.1:$PORT_WEB/"
