import { conformsAsLogger, runProgram } from "@logrinse/conformance";
import { expect, it } from "vitest";

/** The exporters print what OTLP would send. */
const START = `
  import { redactExporter } from "@logrinse/opentelemetry";
  import { JsonLogsSerializer, JsonTraceSerializer } from "@opentelemetry/otlp-transformer";
  import { resourceFromAttributes } from "@opentelemetry/resources";
  import { LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
  import { BasicTracerProvider, BatchSpanProcessor, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
  const printer = (serializer) => ({
    export: (items, done) => (console.log(Buffer.from(serializer.serializeRequest(items)).toString()), done({ code: 0 })),
    shutdown: async () => {},
  });`;

conformsAsLogger("a log exporter", {
  program: `${START}
    const exporter = redactExporter(printer(JsonLogsSerializer), options);
    const logger = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] }).getLogger("shop");
    const log = (body, attributes) => logger.emit({ body, attributes });`,
});

conformsAsLogger("a span exporter", {
  program: `${START}
    const exporter = redactExporter(printer(JsonTraceSerializer), options);
    const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer("shop");
    const log = (name, attributes) => tracer.startSpan(name, { attributes }).end();`,
});

it("changes only the secrets of a batch: in events, exceptions, links, the status and the resource", () => {
  const { stdout, stderr } = runProgram(`${START}
    const exporters = [printer(JsonTraceSerializer), redactExporter(printer(JsonTraceSerializer))];
    const resource = resourceFromAttributes({ "process.command_args": ["node", "--password", "Tulip-9x"] });
    const provider = new BasicTracerProvider({ resource, spanProcessors: exporters.map((each) => new BatchSpanProcessor(each)) });
    const first = provider.getTracer("shop").startSpan("first");
    const second = provider.getTracer("shop").startSpan("second", { links: [{ context: first.spanContext(), attributes: { password: "Tulip-9x" } }] });
    second.addEvent("retry password=Tulip-9x", { "db.password": "Tulip-9x", tries: 2 });
    second.recordException(new Error("refused password=Tulip-9x"));
    second.setStatus({ code: 2, message: "password=Tulip-9x" });
    first.end(), second.end();
    await provider.shutdown();`);
  const [bare, redacted] = stdout.split("\n");
  expect(bare.match(/Tulip-9x/g), stderr).toHaveLength(7);
  expect(redacted).toBe(bare.replaceAll("Tulip-9x", "REDACTED-password"));
});
