# debian: python3-requests python3-sqlalchemy python3-boto3 python3-yaml
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
cat >app.py <<'END'
import http.client, logging, pprint, subprocess, traceback, xmlrpc.client
from os import environ as env
import boto3, requests, sqlalchemy, yaml

logging.basicConfig(level=logging.DEBUG, format="%(asctime)s %(levelname)s %(name)s %(message)s")
url = "http://127.0.0.1:" + env["PORT_WEB"]

boto3.client("secretsmanager", endpoint_url=url, region_name="eu-west-1", aws_access_key_id="local", aws_secret_access_key="local",
             aws_session_token=env["TOKEN_SESSION"]).put_secret_value(SecretId="shop/db", SecretString=env["PASSWORD_STORED"])

with sqlalchemy.create_engine("sqlite://", echo=True).begin() as db:
    db.execute(sqlalchemy.text("CREATE TABLE users (name, password)"))
    db.execute(sqlalchemy.text("INSERT INTO users (name, password) VALUES (:n, :p)"), {"n": "ann", "p": env["PASSWORD_ROW"]})

http.client.HTTPConnection.debuglevel = 1
session = requests.Session()
session.post(url + "/login", json={"user": "ann", "password": env["AWKWARD_JSON"]})
session.post(url + "/token", data={"client_id": "shop", "client_secret": env["PASSWORD_CLIENT"]}, auth=("shop", env["PASSWORD_BASIC"]))

settings = {"db": {"host": "db.example.com", "password": env["AWKWARD_SETTING"]}, "tls": env["PEM_TLS"], "stripe": env["STRIPE_LIVE"]}
pprint.pprint(settings)
print(yaml.dump(settings))

def connect(user, password):
    subprocess.run(["false", "--user", user, "--password", password], check=True)

for attempt in (lambda: connect("ann", env["PASSWORD_LOCAL"]),
                lambda: xmlrpc.client.ServerProxy(url, verbose=True).login("ann", env["PASSWORD_RPC"])):
    try:
        attempt()
    except Exception as error:
        calls = traceback.walk_tb(error.__traceback__.tb_next)
        print(*traceback.StackSummary.extract(calls, limit=2, capture_locals=True).format(), error)
END
AWS_EC2_METADATA_DISABLED=true python3 -u app.py &>"$LOGS/app.log"
