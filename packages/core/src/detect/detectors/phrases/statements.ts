import { ARGUMENT, type Phrase, raw } from "./phrase.ts";

export function statementPhrases(): readonly Phrase[] {
  return [
    {
      keywords: "identified ",
      lead: raw`identified (?:(?:with|via) \S{1,40} )?(?:by|as|using) (?:password[ (]?|values )?(?=["'])`,
    },
    {
      keywords: "identified by ",
      before: raw`\b(?:user|role|link|grant|connect|keystore)\b[^\n]{0,120}`,
      lead: `IDENTIFIED BY (?!RANDOM|PASSWORD|VALUES)`,
      binding: "loose",
    },
    // A statement with a slip in it is the one that gets logged.
    { keywords: " by '", before: raw`\bi[dn][a-z]{5,10}`, lead: " by " },
    { keywords: " replace ", before: raw`identified by \S{1,80}`, lead: " replace " },
    { keywords: "set password for ", lead: raw`set password for \S{1,120} ?= ?(?:password\()?(?=["'])` },
    { keywords: "password(", before: raw`^|[^\w.]|old_`, lead: raw`password\((?=["'])` },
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
      binding: "loose",
    },
  ];
}
