import { BASE64, LINE_END, type Phrase, REST_OF_LINE, raw, STRING, WORD_START } from "./phrase.ts";

export function protocolPhrases(): readonly Phrase[] {
  return [
    {
      keywords: "PASS ",
      before: raw`^|[>:"'\]] ?|command |C `,
      lead: "PASS ",
      after: LINE_END,
      exact: true,
      binding: "loose",
    },
    // IMAP. A tag that is only a number could be a line's, so it needs the verb in capitals.
    ...[true, false].map(
      (exact): Phrase => ({
        keywords: " login ",
        before: raw`(?:^|[\s>:"'])(?:${exact ? raw`[A-Za-z]{0,6}\d{1,6}` : raw`[a-z]\d{1,6}`}|[a.])|^\d{1,6}`,
        lead: raw` LOGIN (?!(?:for|from|as|by|of|to|with|failed|attempt) )(?:${STRING}|[^\s"]{1,80}) `,
        after: `(?<=")|${LINE_END}`,
        binding: "loose",
        exact,
      }),
    ),
    {
      keywords: "auth plain|auth login|auth xoauth2|authenticate ",
      lead: `AUTH(?:ENTICATE)? "?(?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER)"? "?`,
      value: BASE64,
      binding: "loose",
    },
    { keywords: "authinfo pass ", lead: "authinfo pass " },
    { keywords: "APOP ", lead: raw`APOP \S{1,80} `, exact: true, binding: "loose" },
    { keywords: '"auth" "', lead: `"auth" (?:"[^"]{0,80}" (?="))?` },
    {
      keywords: "AUTH ",
      before: WORD_START,
      lead: raw`AUTH (?!PLAIN|LOGIN|XOAUTH|CRAM|GSS|NTLM|TLS|SSL)(?:[\w-]{1,40} (?=[^\s"']{5,200}${LINE_END}))?`,
      after: LINE_END,
      exact: true,
      binding: "loose",
    },
    { keywords: "identify ", before: `nickserv :?`, lead: raw`identify (?:\S{1,40} (?=\S))?` },
    { keywords: "OPER ", before: WORD_START, lead: raw`OPER \S{1,40} `, exact: true, binding: "loose" },
    { keywords: "AUTH2", before: WORD_START, lead: raw`AUTH2"? \S{1,60} `, exact: true },
    {
      keywords: "send: sending |write_channel: |sendline(",
      lead: raw`(?:send: sending |write_channel: |sendline\()b?["']`,
      value: raw`[^\s"'\\]{1,64}`,
      binding: "faint",
    },
    {
      keywords: "ing in as |ing in with |login as |login with |ticating as |ticating with |connecting as ",
      lead: raw`[a-z ]{5,10} (?:as|with) ["']?[\w.@\\-]{1,60}(?::| ?/ ?)`,
      binding: "loose",
    },
    { keywords: "AT+CPIN=", lead: raw`AT\+CPIN=` },
    { keywords: "AT+CWJAP|AT+CWSAP", lead: raw`AT\+CW[JS]AP\w{0,4}=${STRING},` },
    { keywords: "ticket=ST-|ticket=PT-|ticket=TGT-", lead: "ticket=", binding: "loose" },
    { keywords: "appid=", before: "[?&]", lead: "appid=", value: raw`[\da-f]{32}\b` },
    { keywords: "&p=|&psd=|&pd=", lead: "&p[sd]{0,2}=", binding: "faint" },
    // A URL's parser takes the password for a port.
    {
      keywords: "nonnumeric port: |with base 10: |For input string: ",
      lead: `[a-z\\d ]{12,16}: ["']`,
      value: raw`[^\s"']{1,200}(?=@[\w.-]{1,120}["'])`,
      binding: "loose",
    },
    { keywords: "to integer value as ", lead: "to integer value as ", binding: "loose" },
    { keywords: 'invalid port ":', lead: 'invalid port ":', value: `[^"]{1,200}(?=" after host)`, binding: "loose" },
    {
      keywords: "[expiry ",
      before: "Stored cookie [^\\n]{1,400}",
      lead: raw`\[expiry [^\]]{1,30}\] \S{1,100} `,
      binding: "loose",
    },
    { keywords: "\tresp=", lead: "\tresp=", value: BASE64 },
    { keywords: "CONT\t0", lead: raw`CONT\t\d{1,9}\t`, value: BASE64, exact: true },
    { keywords: "PLAIN(", lead: raw`PLAIN\(`, value: raw`[^\n]{1,200}?(?=\) != ')`, exact: true },
    { keywords: ") != '", before: raw`: [A-Z][A-Z\d-]{2,20}\(\S{1,200}`, lead: raw`\) != `, exact: true },
    { keywords: "$auth0 = ", lead: raw`\$auth[23] = `, value: REST_OF_LINE, binding: "loose" },
    { keywords: "decodeCleartext: ", lead: "decodeCleartext: '[^:']{1,80}:", value: "[^\\n]{1,200}(?=')" },
    // An attribute in LDAP's own encoding: a set, a string and their lengths.
    { keywords: "userPassword1", lead: raw`userPassword1[^]\x04[^]`, value: raw`[ -~]{1,127}` },
    { keywords: "addauth ", lead: raw`addauth digest [^\s:]{1,60}:` },
    {
      keywords: "basic ",
      before: WORD_START,
      lead: "Basic ",
      value: raw`(?=[A-Za-z\d+/]{0,80}(?:Oj|Om|On|Ok|Ol|Oi|[DTjz]o|[DTjz]p|6))${BASE64}(?![\w-])`,
      binding: "loose",
    },
    { keywords: "mechanism=\"PLAIN\"|mechanism='PLAIN'", lead: "mechanism=.PLAIN.[^<>]{0,120}>", value: BASE64 },
  ];
}

/** FIX names its fields by number. */
export function fixPhrases(): readonly Phrase[] {
  return [{ keywords: "554=|925=", before: raw`[|\x01]|\^A`, lead: "(?:554|925)=", value: raw`[^|\x01]{1,200}` }];
}
