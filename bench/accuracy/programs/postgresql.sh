# debian: postgresql
# npm: pg@8 knex@3
PATH=$(echo /usr/lib/postgresql/*/bin | tr ' ' :):$PATH
unprivileged initdb -N -A trust -U admin data
unprivileged postgres -D data -h 127.0.0.1 -p "$PORT_DB" -k '' -c log_statement=all -c logging_collector=on \
  -c log_destination=stderr,csvlog,jsonlog -c log_directory="$LOGS" -c log_filename=server.log -c log_file_mode=0644 &
await "$PORT_DB"
export PGHOST=127.0.0.1 PGPORT=$PORT_DB PGUSER=admin PGDATABASE=postgres
until pg_isready; do sleep 0.2; done

psql -e &>"$LOGS/psql.log" <<END
CREATE ROLE shop LOGIN PASSWORD '$PASSWORD_ROLE';
ALTER ROLE shop WITH ENCRYPTED PASSWORD \$pw\$$PASSWORD_DOLLAR\$pw\$;
CREATE TABLE accounts (name text, password text, api_token text UNIQUE);
INSERT INTO accounts (name, password, api_token) VALUES ('ann', '$PASSWORD_ROW', '$TOKEN_ROW');
INSERT INTO accounts VALUES ('bob', '$PASSWORD_BARE', '$TOKEN_ROW');
CREATE SUBSCRIPTION copy CONNECTION 'host=127.0.0.1 user=copy password=$TOKEN_COPY' PUBLICATION orders WITH (connect = false);
SELECT * FROM accounts;
END

DEBUG=knex:query,knex:bindings node - &>"$LOGS/knex.log" <<'END'
const db = require("knex")({ client: "pg", connection: {} });
db("accounts").where({ name: "ann" }).update({ password: process.env.PASSWORD_BOUND })
  .then(() => db("missing").insert({ name: "eve", api_token: process.env.TOKEN_BOUND }))
  .catch(console.error).finally(() => db.destroy());
END
unprivileged pg_ctl -D data stop
