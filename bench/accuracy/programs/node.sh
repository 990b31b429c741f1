# npm: express@4 morgan@1 pino-http@10 winston@3 axios@1
cat >app.js <<'END'
const [express, morgan, pinoHttp, winston, axios] = ["express", "morgan", "pino-http", "winston", "axios"].map(require);
const { createWriteStream } = require("fs");
const { env } = process;
const audit = winston.createLogger({ transports: [new winston.transports.File({ filename: `${env.LOGS}/winston.jsonl` })] });

const app = express()
  .use(morgan("combined"), pinoHttp(createWriteStream(`${env.LOGS}/pino.jsonl`)), express.raw({ type: "*/*" }))
  .post("/login", (request, response) => {
    request.log.info({ body: request.body }, "received");
    audit.info("login", { payload: request.body.toString("base64"), text: request.body.toString() });
    console.log("body", request.body);
    response.cookie("connect.sid", env.TOKEN_COOKIE).status(401).json({ error: "locked" });
  });

const server = app.listen(env.PORT_WEB, "127.0.0.1", async () => {
  console.log({ database: `postgres://shop:${encodeURIComponent(env.PASSWORD_DB)}@db.example.com/shop`, signer: env.PEM_SIGNER });
  console.table([{ user: "ann", password: env.PASSWORD_TABLE }]);
  const options = { params: { apikey: env.HEX_QUERY }, headers: { Authorization: `Bearer ${env.JWT_USER}` } };
  await axios.post(`http://127.0.0.1:${env.PORT_WEB}/login`, { password: env.PASSWORD_BODY, user: "ann" }, options).catch((error) => {
    console.error(error);
    audit.error("request failed", error.toJSON());
  });
  server.close();
});
END
node app.js &>"$LOGS/console.log"
