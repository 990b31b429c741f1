/** Fixed words that a secret follows. */
export interface Cue {
  /** Separated by `|`. */
  readonly keywords: string;
  /** Matches from the keyword up to the value. It ignores case unless `exact` is set. */
  readonly lead: string;
  /** What must stand just before the keyword. */
  readonly before?: string;
  /** What must follow the value. */
  readonly after?: string;
  /** The value's own pattern, where a word or a string would be too much. */
  readonly value?: string;
  /** The words also occur in sentences, so the value must be quoted or unlike a word. */
  readonly wary?: boolean;
  /** Much else stands here too, so the value must look like a password. */
  readonly telling?: boolean;
  readonly exact?: boolean;
}

const raw = String.raw;
const WORD_START = raw`^|[^\w-]`;
const STRING = `(?:"[^"]{0,200}"|'[^']{0,200}')`;
const ARGUMENT = raw`(?:\w{1,12}[=:] ?)?(?:${STRING}|[\w$.]{1,40}), ?`;
const QUOTE_NEXT = `(?=[bu]?["'])`;
const BASE64 = raw`[A-Za-z\d+/]{8,8192}={0,2}`;
const REST_OF_LINE = raw`\S[^\n]{0,200}`;
const LINE_END = raw`["'\])]{0,2}(?:\s{0,4}$|\\r|\^M|<CR>|["'])`;

export function statementCues(): readonly Cue[] {
  return [
    {
      keywords: "identified ",
      lead: raw`identified (?:(?:with|via) \S{1,40} )?(?:by|as|using) (?:password[ (]?|values )?(?=["'])`,
    },
    {
      keywords: "identified by ",
      before: raw`\b(?:user|role|link|grant|connect|keystore)\b[^\n]{0,120}`,
      lead: `IDENTIFIED BY (?!RANDOM|PASSWORD|VALUES)`,
      wary: true,
    },
    // A statement with a slip in it is the one that gets logged.
    { keywords: " by '", before: raw`\bi[dn][a-z]{5,10}`, lead: " by " },
    { keywords: " replace ", before: raw`identified by \S{1,80}`, lead: " replace " },
    { keywords: "set password for ", lead: raw`set password for \S{1,120} ?= ?(?:password\()?(?=["'])` },
    { keywords: "password(", lead: raw`password\((?=["'])` },
    { keywords: "crypt(", before: `[ (=,]`, lead: raw`crypt\((?=')`, after: ", ?gen_salt" },
    { keywords: "md5(|sha1(|sha2(", before: raw`(?:password|passwd|pass|pwd)["\x60]? ?= ?`, lead: raw`\w{3,4}\((?=')` },
    { keywords: "_encrypt(|_decrypt(", lead: raw`_(?:en|de)crypt\(${ARGUMENT}(?=')` },
    { keywords: "sp_addlogin|sp_password", lead: raw`sp_\w{8} N?${ARGUMENT}(?=N?')` },
    { keywords: "pragma key|pragma rekey", lead: "pragma (?:re)?key ?= ?" },
    { keywords: " using ", before: raw`connect to \w{1,30} user \w{1,30}`, lead: " using " },
    {
      keywords: "> conn",
      lead: raw`> conn(?:ect)? (?:(?:target|catalog|auxiliary) )?[\w$#]{1,30}/`,
      value: raw`[^\s@/"']{1,80}(?=@\w| as sys)`,
    },
    { keywords: "jdbc:oracle:", lead: raw`jdbc:oracle:\w{3,4}:[\w$#]{1,40}/`, value: raw`[^\s@]{1,120}(?=@)` },
    {
      keywords: '"set" "|"setex" "',
      lead: raw`"set(?:ex)?" "[^"]{0,80}[:.](?:token|password|secret|api_?key)(?::[^"]{1,80})?" (?:"\d{1,9}" )?`,
      wary: true,
    },
    { keywords: "setuser", lead: `setuser"? [^>]{1,200}>`, value: raw`[^\s"]{1,200}` },
  ];
}

export function protocolCues(): readonly Cue[] {
  return [
    {
      keywords: "PASS ",
      before: raw`^|[>:"'\]] ?|command |C `,
      lead: "PASS ",
      after: LINE_END,
      exact: true,
      wary: true,
    },
    {
      keywords: " login ",
      before: raw`(?:^|[\s>:"'])(?:[A-Za-z]{0,6}\d{1,6}|[a.]|[A-Z]{4}\d{1,4})`,
      lead: raw` LOGIN (?:${STRING}|[^\s"]{1,80}) `,
      after: LINE_END,
      wary: true,
    },
    {
      keywords: "auth plain|auth login|auth xoauth2|authenticate ",
      lead: `AUTH(?:ENTICATE)? "?(?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER)"? "?`,
      value: BASE64,
      wary: true,
    },
    { keywords: "authinfo pass ", lead: "authinfo pass " },
    { keywords: "APOP ", lead: raw`APOP \S{1,80} `, exact: true, wary: true },
    { keywords: '"auth" "', lead: `"auth" (?:"[^"]{0,80}" (?="))?` },
    {
      keywords: "AUTH ",
      before: WORD_START,
      lead: raw`AUTH (?!PLAIN|LOGIN|XOAUTH|CRAM|GSS|NTLM|TLS|SSL)(?:[\w-]{1,40} (?=[^\s"']{5,200}${LINE_END}))?`,
      after: LINE_END,
      exact: true,
      wary: true,
    },
    { keywords: "identify ", before: `nickserv :?`, lead: raw`identify (?:\S{1,40} (?=\S))?` },
    { keywords: "OPER ", before: WORD_START, lead: raw`OPER \S{1,40} `, exact: true, wary: true },
    { keywords: "554=", before: raw`[|\x01]|\^A`, lead: "554=", value: raw`[^|\x01]{1,200}` },
    { keywords: "AUTH2", before: WORD_START, lead: raw`AUTH2"? \S{1,60} `, exact: true },
    {
      keywords: "send: sending |write_channel: |sendline(",
      lead: raw`(?:send: sending |write_channel: |sendline\()b?["']`,
      value: raw`[^\s"'\\]{1,64}`,
      telling: true,
    },
    {
      keywords: "ing in as |ing in with |login as |login with |ticating as |ticating with |connecting as ",
      lead: raw`[a-z ]{5,10} (?:as|with) ["']?[\w.@\\-]{1,60}(?::| ?/ ?)`,
      wary: true,
    },
    { keywords: "AT+CPIN=", lead: raw`AT\+CPIN=` },
    { keywords: "AT+CWJAP|AT+CWSAP", lead: raw`AT\+CW[JS]AP\w{0,4}=${STRING},` },
    { keywords: "ticket=ST-|ticket=PT-|ticket=TGT-", lead: "ticket=", wary: true },
    { keywords: "appid=", before: "[?&]", lead: "appid=", value: raw`[\da-f]{32}\b` },
    { keywords: "&p=|&psd=|&pd=", lead: "&p[sd]{0,2}=", telling: true },
    // A URL's parser takes the password for a port.
    {
      keywords: "nonnumeric port: |with base 10: |For input string: ",
      lead: `[a-z\\d ]{12,16}: ["']`,
      value: raw`[^\s"']{1,200}(?=@[\w.-]{1,120}["'])`,
      wary: true,
    },
    { keywords: "to integer value as ", lead: "to integer value as ", wary: true },
    { keywords: 'invalid port ":', lead: 'invalid port ":', value: `[^"]{1,200}(?=" after host)`, wary: true },
    {
      keywords: "[expiry ",
      before: "Stored cookie [^\\n]{1,400}",
      lead: raw`\[expiry [^\]]{1,30}\] \S{1,100} `,
      wary: true,
    },
    { keywords: "\tresp=", lead: "\tresp=", value: BASE64 },
    { keywords: "CONT\t0", lead: raw`CONT\t\d{1,9}\t`, value: BASE64, exact: true },
    { keywords: "PLAIN(", lead: raw`PLAIN\(`, value: raw`[^\n]{1,200}?(?=\) != ')`, exact: true },
    { keywords: ") != '", before: raw`: [A-Z][A-Z\d-]{2,20}\(\S{1,200}`, lead: raw`\) != `, exact: true },
    { keywords: "$auth0 = ", lead: raw`\$auth[23] = `, value: REST_OF_LINE, wary: true },
    { keywords: "decodeCleartext: ", lead: "decodeCleartext: '[^:']{1,80}:", value: "[^\\n]{1,200}(?=')" },
    { keywords: "addauth ", lead: raw`addauth digest [^\s:]{1,60}:` },
    {
      keywords: "basic ",
      before: WORD_START,
      lead: "Basic ",
      value: raw`(?=[A-Za-z\d+/]{0,80}(?:Oj|Om|On|Ok|Ol|Oi|[DTjz]o|[DTjz]p|6))${BASE64}(?![\w-])`,
      wary: true,
    },
    { keywords: "mechanism=\"PLAIN\"|mechanism='PLAIN'", lead: "mechanism=.PLAIN.[^<>]{0,120}>", value: BASE64 },
  ];
}

export function settingCues(): readonly Cue[] {
  return [
    {
      keywords: "password 0 |secret 0 |key 0 |key-string ",
      before: WORD_START,
      lead: `(?:(?:password|secret|key) [05789]|key-string(?: [07])?) `,
      wary: true,
    },
    { keywords: "-server ", before: "tacacs|radius", lead: raw`-server (?:\S{1,40} ){0,6}key (?:[07] )?` },
    {
      keywords: "isakmp key |authentication-key |pre-shared-key |wpa-psk ",
      lead: `[a-z -]{7,20}?(?:key|psk) (?:ascii(?:-text)? |local |remote )?(?:[067] )?`,
      wary: true,
    },
    { keywords: "snmp-server ", lead: raw`snmp-server (?:community|user [^\n]{1,80}? auth (?:md5|sha\S{0,4})) ` },
    { keywords: " priv aes| priv des", lead: raw` priv (?:aes(?:[ -]?\d{3})?|des) `, wary: true },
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
    { keywords: "_USER=", lead: raw`_USER=["']?[\w.@-]{1,64}:(?!\d{1,6}\b)`, exact: true, wary: true },
    { keywords: "{PLAIN}|{CLEARTEXT}|{noop}", lead: raw`\{\w{4,9}\}`, value: raw`[^\s"',:]{4,200}` },
    { keywords: "password) to ", lead: raw`password\) to `, value: REST_OF_LINE, wary: true },
    { keywords: "-setcookie ", lead: "-setcookie ", wary: true },
    {
      keywords: "bundle config ",
      lead: raw`bundle config (?:set )?(?:--[a-z]{1,12} )?(?:https?://)?[\w-]{1,63}\.[\w./-]{2,120} (?:[\w.@%-]{1,64}:)?`,
      wary: true,
    },
    { keywords: "sonar.login=", lead: raw`sonar\.login=`, wary: true },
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
    {
      keywords: "echo |printf ",
      before: WORD_START,
      lead: raw`(?:echo|printf) (?:-[ne]{1,2} |["']%s(?:\\n)?["'] )?["']?[\w.-]{1,40}:`,
      value: raw`[^\n"'|]{1,200}?(?=["']? ?\| ?(?:sudo )?(?:/usr/sbin/)?chpasswd)`,
    },
    {
      keywords: "echo |printf ",
      before: WORD_START,
      lead: raw`(?:echo|printf) (?:-[ne]{1,2} |["']%s(?:\\n)?["'] )?`,
      after: raw` ?\| ?(?:sudo -k?S|[^|\n]{0,200}?(?:-password-stdin|passwd\b(?<!chpasswd)|kinit|cryptsetup|-passphrase-fd|--with-token|realm join|secret (?:create|set)|openconnect))`,
    },
    {
      keywords: "echo |printf ",
      lead: raw`(?:echo|printf) ["']?(?:[\w.*-]{1,80}:){4}`,
      value: raw`[^\s"']{1,200}(?=["']? ?>>? ?\S{0,80}pgpass)`,
    },
    {
      keywords: `<<< |<<<"|<<<'`,
      before: raw`(?:-password-stdin|sudo -S|kinit|passwd|cryptsetup|realm join|adcli|--with-token)[^\n|;]{0,120}`,
      lead: "<<< ?",
    },
  ];
}

/** Calls that take a password after a user, as stack traces and debug dumps show them. */
export function callCues(): readonly Cue[] {
  return [
    {
      keywords:
        "auth(|login(|authenticate(|credential(|credentials(|token(|bind(|bind_s(|authentication(|signin(|changeUserPassword(",
      lead: raw`\w{4,20}\(${ARGUMENT}${QUOTE_NEXT}`,
      after: raw`(?:\.toCharArray\(\))?[,)]`,
      wary: true,
    },
    ...[1, 2, 4].map((count) => ({
      keywords: "connect('|connect(\"|mysql('|postgresql('",
      lead: raw`\w{5,10}\((?:${ARGUMENT}){${count}}${QUOTE_NEXT}`,
      telling: true,
    })),
    {
      keywords: "__construct(|new PDO(|_connect(|getConnection(|mysqli(|>connect(",
      before: raw`PDO->|mysqli->|mysqli?|mysqli_real|\.|new |^| |-`,
      lead: raw`[\w> ]{6,14}\(${STRING}, ?${STRING}, ?${QUOTE_NEXT}`,
      wary: true,
    },
  ];
}
