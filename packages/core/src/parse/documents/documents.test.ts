import { describe, expect, it } from "vitest";
import { formatRecords } from "../../output/document.ts";
import { createLineClassifier } from "../classifier.ts";
import { createParser, parse } from "../index.ts";
import { LogReader } from "../log-reader.ts";

const AT = "2025-03-04T10:00:00Z";
const brief = (records) => records.map(({ time, level, message, fields }) => ({ time, level, message, fields }));
const formatsOf = (text, options?) => [...new Set(parse(text, options).map(({ format }) => format))];

function kindsOf(text) {
  const classifier = createLineClassifier();
  return [...classifier.push(text), ...classifier.end()].map(({ kind }) => kind).join(" ");
}

describe("a table", () => {
  const wanted = [{ time: AT, level: "error", message: "no disk", fields: { n: 2 } }];

  it.each([
    ["tabs", `n\ttime\tlevel\tmessage\n2\t${AT}\tERROR\tno disk`],
    ["quotes everywhere", `\ufeff"n","Time","Level","Message"\r\n"2","${AT}","Error","no disk"\r\n`],
    [
      "titles and empty rows",
      `sep=;\nExport of 2025-03-05 08:00;;;\n;;;\nn;Zeit;Stufe;Meldung\n2;04.03.2025 10:00;Fehler;no disk\n;;;`,
    ],
    ["spaces after its commas", `n, timestamp, severity, text\n2, 1741082400, E, "no disk"`],
    ["a last column with no name", `Level,Date and Time,n\nError,4 Mar 2025 10:00:00 AM,2,no disk`],
    ["a spreadsheet's serial date", "n,time,level,message\n2,45720.4166666667,ERROR.,no disk"],
    ["Kibana's times", 'n,@timestamp,log.level,message\n2,"Mar 4, 2025 @ 10:00:00",error,no disk'],
    ["a date with points apart from its time", "Datum;Zeit;n;Level;Text\n04.03.2025;10:00;2;ERROR;no disk"],
    ["its header again", `n,ts,type,details\n2,${AT},error,no disk\nn,ts,type,details`],
  ])("is read with %s", (_, text) => {
    expect(brief(parse(text, { dateOrder: "dmy" }))).toEqual(wanted);
  });

  it.each([
    [",", ['"1,200"', "1.5E+00", "1.200", "192.0.2.100"], [1200, 1.5, 1.2, "192.0.2.100"]],
    [";", ["1.200", "1,5", "1\u00a0200,5", "198.151.100.200"], [1200, 1.5, 1200.5, "198.151.100.200"]],
  ])("reads numbers as a spreadsheet that parts cells with %s writes them", (delimiter, cells, values) => {
    const text = [["time", "n"], ...cells.map((cell) => [AT, cell])].map((row) => row.join(delimiter)).join("\n");
    expect(parse(text).map(({ fields }) => fields.n)).toEqual(values);
  });

  it("keeps a damaged row in sight, and the rows below it whole", () => {
    const rows = ["a,ok,1", '"cut,x,2', "b,ok,3", "c,ok,4", "d,too,many,5", "e,ok,6"].map((row) => `${AT},${row}`);
    const text = ["time,msg,state,n", ...rows.slice(0, 4), "#?!", ...rows.slice(4)].join("\n");
    expect(parse(text).map(({ fields }) => fields.n)).toEqual([1, undefined, 3, 4, undefined, undefined, 6]);
    expect(kindsOf(text)).toBe("header head head head head garbled head head");
  });

  it.each([
    ["rows with no header", `main\tINFO\tup\nmain\tWARN\tslow`],
    ["prose", "First, second, third\nWell, it goes on, and on\nYes, it does, I think"],
    [
      "a banner above a log",
      `Starting up, please wait\n2025-03-04 10:00:00,120 INFO up\n2025-03-04 10:00:01,120 INFO on`,
    ],
  ])("is not seen in %s", (_, text) => {
    expect(formatsOf(text)).not.toContain("csv");
  });

  it("is read on request, whatever it holds", () => {
    expect(parse("a b,c\nx y,z", { inputFormat: "csv" })[0].fields).toEqual({ "a b": "x y", c: "z" });
  });
});

describe("a JSON document", () => {
  const records = parse(
    `{"time":"${AT}","level":"warn","msg":"a \\"}]\\" b\\\\","n":9007199254740993,"o":{"k":[1.5,{}]}}\n`.repeat(3),
  );
  const objects = [1, 2, 3].map((n) => ({ time: AT, msg: `a "}]\\`, list: [{ n }] }));
  const wanted = objects.map(({ msg, list }) => ({ time: AT, level: "unknown", message: msg, fields: { list } }));

  it.each([0, 2, "\t"])("gives its items, indented by %j", (indent) => {
    for (const whole of [objects, { Records: objects }]) {
      expect(brief(parse(JSON.stringify(whole, null, indent).concat("\n").repeat(2)))).toEqual([...wanted, ...wanted]);
    }
  });

  it("gives them wherever a line that is over the limit is cut", () => {
    for (let limit = 40; limit < 100; limit++) {
      const got = [];
      const log = new LogReader({}, { record: (record) => got.push(record) }, limit);
      log.push(JSON.stringify(objects));
      log.end();
      expect(brief(got)).toEqual(wanted);
    }
  });

  it("reads back the OTLP that we write", () => {
    const text = formatRecords(records, "otlp", { keys: ["fields"] });
    const { level, message, fields } = records[0];
    const record = {
      time: "2025-03-04T10:00:00.000000000Z",
      level,
      message,
      fields: { ...fields, logger: "logrinse" },
    };
    expect(brief(parse(text))).toEqual([record, record, record]);
  });

  it("loses neither an item that is cut short nor the lines around it", () => {
    const text = 'Fetching\n[\n  {\n    "msg": "a"\n  },\n  {\n    "msg": "b\n  {\n    "msg": "c"\n  }\n]\n{"msg":"d"}';
    expect(parse(text).map(({ message }) => message)).toEqual(["Fetching", "a", '{\n    "msg": "b', "c", "d"]);
    expect(kindsOf(text)).toBe(
      "garbled header head continuation continuation garbled garbled head continuation continuation header head",
    );
  });

  it("shows an item that is no object", () => {
    expect(parse('[\n{"msg":"a"},\n"odd",\n{"msg":"b"}\n]').map(({ message }) => message)).toEqual([
      "a",
      '"odd",',
      "b",
    ]);
  });

  it("keeps an unfinished item of a live log until it is whole", () => {
    const parser = createParser();
    const first = [...parser.push('[\n  {\n    "msg": "a",\n'), ...parser.flush()];
    const rest = [...parser.push('    "n": 1\n  }\n]\n'), ...parser.end()];
    expect([first, rest.map(({ fields }) => fields)]).toEqual([[], [{ n: 1 }]]);
  });
});

it.each([4, 10, 32, 256, 266, 300])("reads a journal's value of %i bytes on several lines", (size) => {
  const value = "a\n\nb".padEnd(size, " c");
  const length = String.fromCharCode(size % 256, size >> 8).padEnd(8, "\0");
  const text = `__CURSOR=1\nMESSAGE\n${length}${value}\n_PID=7\n\n__CURSOR=2\nMESSAGE=next\n`;
  expect(parse(text).map(({ message, fields }) => [message, fields.pid])).toEqual([
    [value, "7"],
    ["next", undefined],
  ]);
});
