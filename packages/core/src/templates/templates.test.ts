import { describe, expect, it } from "vitest";
import { TemplateMiner } from "./miner.ts";
import { shapeOf } from "./shape.ts";

function templatesOf(messages: string[]) {
  const miner = new TemplateMiner();
  for (const message of messages) miner.add(message);
  return miner.top(10).map(({ template, count }) => `${count} ${template}`);
}

/** A word of letters alone, new for each number. */
const word = (number: number) =>
  `w${number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)] as string)}`;

describe("masking", () => {
  it.each([
    ["Connection from 192.0.2.7:4711 closed", "Connection from <*> closed"],
    ["wrote /srv/data/a.db in 12 ms", "wrote <*> in <*>"],
    ["copied 2048 bytes (2 KiB) to mirror.example.com", "copied <*> to <*>"],
    ["peers 1, 2, 3 joined", "peers <*> joined"],
    ['state=open name="two words" ok', "state=<*> name=<*> ok"],
    ["fetch https://example.com/a?b=c failed", "fetch <*> failed"],
    ["link fe80::a:b is up since Tue Mar  4 10:00:00 2025", "link <*> is up since <*>"],
    ["threw java.io.IOException\n\tat Disk.write", "threw java.io.IOException"],
    ['"GET /a?all=True&since=x HTTP/1.1" served', '"GET <*>" served'],
    ['"GET / HTTP/1.1" served', '"GET <*>" served'],
    ["read/write lock held", "read/write lock held"],
  ])("%s", (message, shape) => {
    expect(shapeOf(message)).toBe(shape);
  });
});

describe("mining", () => {
  it("learns that a name varies", () => {
    expect(templatesOf(["ada", "oke", "lin"].map((name) => `Locked user ${name} out`))).toEqual([
      "3 Locked user <*> out",
    ]);
  });

  it("keeps a few states apart", () => {
    expect(templatesOf(["valve 1 is now open", "valve 2 is now shut", "valve 3 is now open"])).toEqual([
      "2 valve <*> is now open",
      "1 valve <*> is now shut",
    ]);
  });

  it.each([
    ["192.0.2.7:80 closed by peer", "gateway:80 closed by peer"],
    ["192.0.2.7 did not answer", "gateway did not answer"],
    ["tunnel 4 -> 192.0.2.7:80 is up", "tunnel 4 -> gateway:80 is up"],
    ["sent to nodes:node-7 at once", "sent to nodes:node-[1-9] at once"],
  ])("takes a word for the address in %s, whichever comes first", (usual, odd) => {
    expect(templatesOf([usual, odd])).toEqual([`2 ${shapeOf(usual)}`]);
    expect(templatesOf([odd, usual])).toEqual([`2 ${shapeOf(usual)}`]);
  });

  it.each([
    ["Failed to _ file 7", "open read write close lock"],
    ["VM _ by its owner", "paused resumed started stopped suspended"],
    ["icon is in state '_'", "Active Inactive"],
    ["opened by client _", "UpdateAgent SPP"],
    ["Checking _ workers", "7 remaining"],
    ["pool 1 _: size is 4 now", "io_read io_write io_sync"],
  ])("keeps the statements %s apart", (text, words) => {
    const messages = words.split(" ").map((each) => text.replace("_", each));
    expect(templatesOf(messages)).toHaveLength(messages.length);
  });

  it("gives one id to messages that are later found alike", () => {
    const miner = new TemplateMiner();
    const groups = ["sent mail to ada", "disk full", "sent mail to oke", "sent mail to lin"].map((each) =>
      miner.add(each),
    );
    expect(groups.map((group) => miner.idOf(group))).toEqual([1, 2, 1, 1]);
  });

  it("keeps a common template's count among endless new ones, and says that it forgot some", () => {
    const miner = new TemplateMiner();
    for (let at = 0; at < 25_000; at++) {
      miner.add(`${word(at)} ${word(at * 7)} ${word(at * 13)}`);
      if (at % 10 === 0) miner.add(`job ${at} done, all well`);
    }
    expect(miner.top(1)).toEqual([{ template: "job <*> done, all well", count: 2500 }]);
    expect(miner.top(Number.POSITIVE_INFINITY).length).toBeLessThanOrEqual(10_000);
    expect(miner.exact).toBe(false);
  });
});
