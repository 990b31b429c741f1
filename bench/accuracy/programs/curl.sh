# debian: curl wget git
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
url=http://127.0.0.1:$PORT_WEB
body=$(json client shop-frontend username ann password "$AWKWARD_BODY")

curl -sv -u "ann:$PASSWORD_BASIC" -H "X-Api-Key: $TOKEN_KEY" "$url/orders?api_key=$HEX_QUERY&page=2" &>"$LOGS/verbose.log"
curl -s --trace-time --trace-ascii "$LOGS/trace-ascii.log" -H "Authorization: Bearer $JWT_USER" -d "$body" "$url/login"
curl -s --trace "$LOGS/trace.log" -d grant_type=password --data-urlencode "password=$PASSWORD_FORM" "$url/oauth/token"
curl -s --trace-ascii "$LOGS/multipart.log" -F user=ann --form-string "password=$PASSWORD_PART" "$url/login"
wget -d -O /dev/null -o "$LOGS/wget.log" --auth-no-challenge --user ann --password "$PASSWORD_WGET" \
  --header "Private-Token: $TOKEN_WGET" "$url/export"
GIT_TRACE=1 GIT_TRACE_CURL=1 GIT_TRACE_REDACT=0 git -c "http.extraHeader=Authorization: token $GITHUB_CI" \
  clone "http://ann:$(urlencode "$PASSWORD_GIT")@127.0.0.1:$PORT_WEB/denied/shop.git" &>"$LOGS/git.log" || true
