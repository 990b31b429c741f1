import { createHash } from "node:crypto";

/** A made-up secret that a program is given. */
export interface Planted {
  readonly name: string;
  readonly value: string;
  /** The part that is looked for. It leaves out what all values of a kind share, such as a token's prefix. */
  readonly telling: string;
}

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const ALPHANUMERIC = `${LETTERS}${LETTERS.toUpperCase()}0123456789`;
/** Each is used once, and is too short to count as a copy by itself. */
const WORDS =
  `acorn anchor apple aspen badger bamboo banjo barley basil beacon beaver birch bison breeze brook cactus camel
candle canoe canyon carrot castle cedar cello cherry cider clover cobalt comet copper coral cotton crane daisy dingo dragon
eagle ember falcon fennel fern ferry fiddle fjord forest garnet gecko ginger goose grape harbor hazel heron honey indigo iris
island ivory jaguar jasper kayak kettle kiwi koala lagoon lemon lilac llama lotus magpie mango maple marble meadow melon
mint moose nectar nutmeg ocean olive onyx orchid otter oyster panda parrot peach pebble pepper piano plum poppy puffin
quartz rabbit raven reef river robin saddle salmon sierra silver spruce summer sunset thyme tiger timber topaz tulip tundra
turtle velvet violet walnut walrus willow winter wombat yarrow zebra almond amber arrow bagel button cocoa denim elbow
flute gravel hammer igloo jelly kitten ladder mitten noodle opal pickle quilt ribbon sailor teapot`.split(/\s+/);

/** Makes the values of one run. The same seed gives the same values. */
export class Planter {
  readonly planted: Planted[] = [];
  private readonly words: string[] = [...WORDS];
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** A script asks for a value by using a variable that starts with its kind, such as `PASSWORD_DB`. */
  private readonly kinds: Readonly<Record<string, () => readonly [value: string, telling?: string]>> = {
    PASSWORD: () => [this.password()],
    AWKWARD: () => [`${this.capital()}'${this.drawn(ALPHANUMERIC, 4)}"é\\${this.drawn(ALPHANUMERIC, 5)} &<`],
    TOKEN: () => [this.drawn(ALPHANUMERIC, 24 + this.below(17))],
    HEX: () => [this.drawn("0123456789abcdef", 32)],
    GITHUB: () => this.prefixed("ghp_", 36),
    STRIPE: () => this.prefixed("sk_live_", 24),
    JWT: () => this.prefixed(`${base64url({ alg: "HS256" })}.${base64url({ sub: "ann", exp: 1900000000 })}.`, 43),
    PEM: () => {
      const rows = [64, 64, 64, 64, 28].map((length) => this.drawn(`${ALPHANUMERIC}+/`, length));
      const [begin, end] = ["BEGIN", "END"].map((edge) => `-----${edge} PRIVATE ${"KEY"}-----`);
      return [`${[begin, ...rows, end].join("\n")}\n`, rows.join("\n")];
    },
  };

  /** The variables that a program's script uses, each with a new value. */
  plantFor(program: string, script: string): Record<string, string> {
    const variables: Record<string, string> = {};
    for (const [variable, kind = ""] of script.matchAll(/\b([A-Z]+)_[A-Z]+\b(?!=)/g)) {
      const make = this.kinds[kind];
      if (make === undefined || variable in variables) continue;
      const [value, telling = value] = make();
      variables[variable] = value;
      this.planted.push({ name: `${program.toUpperCase()}_${variable}`, value, telling });
    }
    return variables;
  }

  /** As people choose them, and as password managers do. */
  private password(): string {
    const styles = [
      () => `${this.capital()}${this.drawn("-_.", 1)}${this.word()}${this.below(90) + 10}`,
      () => `${this.capital()}${this.drawn("#@!", 1)}${1960 + this.below(70)}${this.drawn("!?*", 1)}`,
      () => [this.word(), this.word(), this.word()].join(this.drawn(" -", 1)),
      () => `${this.word()}${this.below(9000) + 1000}`,
      () => this.drawn(ALPHANUMERIC, 1) + this.drawn(`${ALPHANUMERIC}!@#%^&*()+=?/:!@#%^&*`, 15),
      () => this.drawn(ALPHANUMERIC, 14),
    ];
    return (styles[this.below(styles.length)] as () => string)();
  }

  private prefixed(prefix: string, length: number): [string, string] {
    const body = this.drawn(ALPHANUMERIC, length);
    return [prefix + body, body];
  }

  private word(): string {
    return this.words.splice(this.below(this.words.length), 1)[0] ?? this.drawn(LETTERS, 6);
  }

  private capital(): string {
    return this.word().replace(/^./, (letter) => letter.toUpperCase());
  }

  private drawn(alphabet: string, length: number): string {
    return Array.from({ length }, () => alphabet[this.below(alphabet.length)]).join("");
  }

  private below(limit: number): number {
    return (
      createHash("sha256")
        .update(`${this.seed} ${this.draws++}`)
        .digest()
        .readUInt32BE() % Math.max(limit, 1)
    );
  }
}

function base64url(value: object): string {
  return Buffer.from(JSON.stringify(value)).toString("base64url");
}
