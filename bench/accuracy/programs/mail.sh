# debian: python3-aiosmtpd swaks
# npm: nodemailer@6
python3 - &>"$LOGS/server.log" <<'END' &
import logging, os, time
from aiosmtpd.controller import Controller
from aiosmtpd.handlers import Sink
from aiosmtpd.smtp import AuthResult
logging.basicConfig(level=logging.DEBUG, format="%(asctime)s %(levelname)s %(name)s %(message)s")
Controller(Sink(), hostname="127.0.0.1", port=int(os.environ["PORT_MAIL"]), server_hostname="mail.example.com",
           auth_require_tls=False, authenticator=lambda *_: AuthResult(success=True)).start()
time.sleep(60)
END
await "$PORT_MAIL"

send=(swaks -s "127.0.0.1:$PORT_MAIL" -h shop.example.com -f shop@example.com -t ann@example.com -au shop)
"${send[@]}" -a LOGIN -ap "$PASSWORD_LOGIN" --body "Your temporary password is $PASSWORD_MAILED" &>"$LOGS/swaks.log"
"${send[@]}" -a PLAIN -ap "$PASSWORD_PLAIN" &>>"$LOGS/swaks.log"
python3 - &>"$LOGS/smtplib.log" <<'END'
import os, smtplib
with smtplib.SMTP("127.0.0.1", int(os.environ["PORT_MAIL"]), "shop.example.com") as smtp:
    smtp.set_debuglevel(2)
    smtp.login("shop", os.environ["PASSWORD_PYTHON"])
END
node - &>"$LOGS/nodemailer.log" <<'END'
const { PORT_MAIL: port, PASSWORD_NODE: pass, TOKEN_RESET: token } = process.env;
const text = `Hello Ann,\n\nFollow this link to choose a new one: https://shop.example.com/reset?token=${token}\n`;
require("nodemailer")
  .createTransport({ host: "127.0.0.1", port, name: "shop.example.com", auth: { user: "shop", pass }, logger: true, debug: true })
  .sendMail({ from: "shop@example.com", to: "ann@example.com", text, textEncoding: "base64" });
END
