import { createRedactor, type Redactor, type RedactorOptions } from "@logrinse/core";

/** A `SpanExporter` or a `LogRecordExporter`. */
export interface Exporter<Item, Result> {
  export(items: Item[], done: (result: Result) => void): void;
  shutdown(): Promise<void>;
  forceFlush?(): Promise<void>;
}

type Properties = Record<string, unknown>;

/** What an application fills, in a span, a log record, an event or a link. Ids and times stay as they are. */
const CONTENT: readonly string[] = ["name", "eventName", "body", "attributes", "status"];
const LISTS: readonly string[] = ["events", "links"];

/**
 * Wraps a span or log exporter, so that it gets redacted copies. Pass a redactor, to `add` secrets to it later.
 * @throws LogrinseError if an option is wrong.
 * @example
 * new BatchSpanProcessor(redactExporter(new OTLPTraceExporter(), { field: ["enduser.id"] }));
 */
export function redactExporter<Item extends object, Result>(
  exporter: Exporter<Item, Result>,
  options?: RedactorOptions | Redactor,
): Required<Exporter<Item, Result>> {
  const redactor = createRedactor(options);

  function redacted(item: object): Properties {
    const copy = propertiesOf(item);
    for (const key of CONTENT) if (copy[key] !== undefined) copy[key] = redactor.value(copy[key]);
    for (const key of LISTS) if (Array.isArray(copy[key])) copy[key] = copy[key].map(redacted);
    return copy;
  }

  function redactedSource(source: object): Properties {
    const copy = redacted(source);
    // A resource's methods would give its attributes as they were.
    if ("merge" in copy) copy.merge = (other: Properties | null) => merged(copy, other);
    if ("getRawAttributes" in copy) copy.getRawAttributes = () => Object.entries(copy.attributes as Properties);
    return copy;
  }

  return {
    export(items, done): void {
      // Exporters group items by the identity of their resource and scope.
      const sources = new Map<object, Properties>();
      const copies = items.map((item) => {
        const copy = redacted(item);
        for (const key of ["resource", "instrumentationScope"]) {
          const source = copy[key] as object | undefined;
          if (source === undefined) continue;
          if (!sources.has(source)) sources.set(source, redactedSource(source));
          copy[key] = sources.get(source);
        }
        return copy as Item;
      });
      exporter.export(copies, done);
    },
    shutdown: () => exporter.shutdown(),
    forceFlush: async () => exporter.forceFlush?.(),
  };
}

function merged(resource: Properties, other: Properties | null): Properties {
  const attributes = { ...(resource.attributes as Properties), ...(other?.attributes as Properties) };
  const result: Properties = { ...resource, attributes, getRawAttributes: () => Object.entries(attributes) };
  return Object.assign(result, { merge: (next: Properties | null) => merged(result, next) });
}

/** The public properties, getters and methods of one of the SDK's objects, whichever version it has. */
function propertiesOf(item: object): Properties {
  const properties: Properties = {};
  for (let owner = item; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (key.startsWith("_") || key === "constructor") continue;
      const value = (item as Properties)[key];
      properties[key] = typeof value === "function" ? value.bind(item) : value;
    }
  }
  return properties;
}
