import { type Phrase, REST_OF_LINE, raw, WORD_START } from "./phrase.ts";

export function settingPhrases(): readonly Phrase[] {
  return [
    {
      keywords: "password 0 |secret 0 |key 0 |key-string ",
      before: WORD_START,
      lead: `(?:(?:password|secret|key) \\d|key-string(?: \\d)?) `,
      binding: "loose",
    },
    { keywords: "-server ", before: "tacacs|radius", lead: raw`-server (?:\S{1,40} ){0,6}key (?:\d )?` },
    {
      keywords: "isakmp key |authentication-key |pre-shared-key |wpa-psk ",
      lead: `[a-z -]{7,20}?(?:key|psk) (?:ascii(?:-text)? |local |remote )?(?:\\d )?`,
      binding: "loose",
    },
    { keywords: "snmp-server ", lead: raw`snmp-server (?:community|user [^\n]{1,80}? auth (?:md5|sha\S{0,4})) ` },
    { keywords: " priv aes| priv des", lead: raw` priv (?:aes(?:[ -]?\d{3})?|des) `, binding: "loose" },
    { keywords: "rocommunity |rwcommunity ", lead: "r[ow]community " },
    {
      keywords: "pass:",
      before: raw`-(?:pass|passin|passout|password|passcerts)["']?,? (?:a\d{1,2}=)?["']?`,
      lead: "pass:",
    },
    {
      keywords: "ConvertTo-SecureString ",
      lead: `ConvertTo-SecureString (?:-(?:String|AsPlainText|Force) ){0,3}(?!-)`,
    },
    { keywords: "Label=", before: raw`cs\d`, lead: raw`Label=\w{0,20}(?:password|secret|token|apikey) cs\d=` },
    { keywords: "your code|use code|enter code", lead: "(?:your|use|enter) code(?: is)?:? ", value: raw`\d{4,8}\b` },
    {
      keywords: "echo ",
      before: raw`(?:password|passphrase|secret|token)[_-]?(?:cmd|command)[= ]["']`,
      lead: "echo (?:-n )?",
    },
    { keywords: "_USER=", lead: raw`_USER=["']?[\w.@-]{1,64}:(?!\d{1,6}\b)`, exact: true, binding: "loose" },
    { keywords: "{PLAIN}|{CLEARTEXT}|{noop}", lead: raw`\{\w{4,9}\}`, value: raw`[^\s"',:]{4,200}` },
    { keywords: "password) to ", lead: raw`password\) to `, value: REST_OF_LINE, binding: "loose" },
    { keywords: "-setcookie ", lead: "-setcookie ", binding: "loose" },
    {
      keywords: "bundle config ",
      lead: raw`bundle config (?:set )?(?:--[a-z]{1,12} )?(?:https?://)?[\w-]{1,63}\.[\w./-]{2,120} (?:[\w.@%-]{1,64}:)?`,
      binding: "loose",
    },
    { keywords: "sonar.login=", lead: raw`sonar\.login=`, binding: "loose" },
    { keywords: "-encrypt=|-encrypt ", before: " -?", lead: "-encrypt[= ]", value: raw`[A-Za-z\d+/]{22,43}={1,2}` },
    { keywords: "Key Content ", lead: "Key Content {1,40}: ", value: raw`\S[^\n]{0,62}`, exact: true },
    {
      keywords: "AKIA|ASIA",
      lead: raw`A[KS]IA[A-Z2-7]{16}[\s:,;|/"']{1,6}`,
      value: raw`[A-Za-z\d+/]{40}(?![\w+/])`,
      exact: true,
    },
    { keywords: "::add-mask::", lead: "::add-mask::" },
    { keywords: "/password:|/pwd:|/pass:", before: " ", lead: "/(?:password|pwd|pass):" },
    { keywords: '"d":', before: `"kty": ?"[^{}]{1,1200}`, lead: '"d": ?' },
    { keywords: "login attempt [", lead: raw`login attempt \[[^\s/]{1,60}/(?:b')?`, value: raw`[^\]']{1,120}` },
    {
      keywords: "/password|/pass",
      before: raw`\b(?:user|username|login) ?`,
      lead: raw`/pass(?:word)?(?: is|:|=)? ?[\w.@-]{1,60} ?[/:] ?`,
    },
    // Any program's `auth` or `login` with a token, in a shell's trace.
    {
      keywords: " auth | login ",
      before: raw`(?:^|\s)[+$]{1,4} [\w./-]{1,60}(?: [a-z-]{1,20})?`,
      lead: " (?:auth|login) ",
      value: raw`(?=[\w-]{0,40}\d)\w[\w.=+/-]{19,4096}(?=\s|$)`,
      random: true,
    },
  ];
}
