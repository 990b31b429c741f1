# debian: mariadb-server
unprivileged mariadb-install-db --no-defaults --datadir="$PWD/data" --skip-test-db --auth-root-authentication-method=normal
unprivileged mariadbd --no-defaults --datadir="$PWD/data" --socket="$PWD/socket" --bind-address=127.0.0.1 --port="$PORT_DB" \
  --skip-name-resolve --general-log --general-log-file="$LOGS/general.log" --log-bin=binlog --binlog-format=row &
await "$PORT_DB"

mariadb --no-defaults -S socket -u root -vv --force &>"$LOGS/client.log" <<END || true
CREATE DATABASE shop; USE shop;
CREATE USER shop@localhost IDENTIFIED BY '$PASSWORD_USER';
SET PASSWORD FOR shop@localhost = PASSWORD('$PASSWORD_SET');
CHANGE MASTER TO MASTER_HOST='127.0.0.1', MASTER_USER='copy', MASTER_PASSWORD='$PASSWORD_COPY';
CREATE TABLE accounts (name text, password text);
INSERT INTO accounts (name, password) VALUES ('ann', '$PASSWORD_FIRST'), ('bob', '$PASSWORD_SECOND');
SELECT AES_ENCRYPT(name, '$TOKEN_CIPHER') IS NULL FROM accounts;
SELECT * FROM accounts\G
END
mariadb-binlog --no-defaults -v data/binlog.000001 >"$LOGS/binlog.log"
mariadb-admin --no-defaults -S socket -u root shutdown
