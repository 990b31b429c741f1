# debian: nginx-light curl
serve_logins "$PORT_APP" "$TOKEN_COOKIE" "$TOKEN_ISSUED"
cat >nginx.conf <<END
daemon off; master_process off; pid nginx.pid;
error_log $LOGS/error.log debug;
events {}
http {
  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
  log_format full '\$remote_addr [\$time_local] "\$request" \$status "\$http_authorization" "\$http_cookie" "\$request_body"';
  log_format json escape=json '{"time":"\$time_iso8601","uri":"\$request_uri","auth":"\$http_authorization","body":"\$request_body"}';
  access_log $LOGS/access.log combined;
  access_log $LOGS/full.log full;
  access_log $LOGS/access.jsonl json;
  server { listen 127.0.0.1:$PORT_WEB; location / { proxy_pass http://127.0.0.1:$PORT_APP; } }
}
END
nginx -p "$PWD" -e stderr -c nginx.conf &
await "$PORT_WEB"
url=http://127.0.0.1:$PORT_WEB

curl -s -d user=ann --data-urlencode "password=$PASSWORD_FORM" "$url/login"
curl -s -d "$(json email ann@example.com password "$PASSWORD_JSON")" "$url/api/login"
curl -s -u "ann:$PASSWORD_BASIC" -b "theme=dark; sessionid=$TOKEN_COOKIE" "$url/account"
curl -s -H "Authorization: Bearer $TOKEN_ISSUED" -e "$url/cb?access_token=$TOKEN_REFERRER" "$url/orders"
curl -s "$url/reset/$HEX_PATH"
