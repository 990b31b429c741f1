/**
 * What names a secret. A name is cut into lower-case words, so every entry covers all case styles and separators.
 * An entry of several words is written without a gap: `apikey` stands for `api_key`, `API-KEY` and `apiKey` too.
 */

/** How much a name alone says, and so how much the value must show. */
export type Strength =
  /** Any value is the secret. */
  | "sure"
  /** The name has harmless senses too (a lexer's token, a test's pass), so an ordinary word or a count is not. */
  | "likely"
  /** The value is a short code with digits. */
  | "code"
  /** Only a value that looks generated is the secret. */
  | "weak";

export interface NameFamily {
  readonly rule: string;
  readonly strength: Strength;
  /** Names that count even with a prefix run into them, as in `PGPASSWORD`. */
  readonly endings?: string;
  /** Names that count only as whole words: `pin`, but not `spin`. */
  readonly words?: string;
}

const PASSWORD_ABROAD = `passwort kennwort wachtwoord motdepasse contraseña contrasena contrasenya palavrapasse lösenord
  losenord passord adgangskode kodeord salasana hasło haslo jelszó jelszo şifre lozinka geslo slaptažodis katasandi
  mậtkhẩu matkhau пароль пароля паролем парола κωδικός סיסמה كلمةالمرور पासवर्ड รหัสผ่าน 密码 密碼 口令 パスワード
  비밀번호 패스워드 암호`;

const SECRET_KEYS = `api access secret private priv signing sign encryption encrypt decryption enc crypto cipher master
  app application auth account shared sharedaccess license licence subscription client consumer service servicerole
  admin hmac jwt aes session recovery unseal root webhook deploy write ingest ingestion integration activation product
  developer dev storage preshared wpa wep wifi ssh gpg pgp tls ssl security sdk server functions fernet seed backup
  stream registration enrollment join gossip cookie csrf token pass merchant customer`;

export const ONE_TIME_CODES = `verification verify recovery backup security auth authentication access reset confirmation
  activation login signin sms mfa 2fa twofactor otp totp onetime unlock pairing invite invitation pin scratch emergency`;

function each(list: string, last: string): string {
  return list.replace(/\S+/g, `$&${last}`);
}

/** Earlier families win. */
export function nameFamilies(): readonly NameFamily[] {
  return [
    {
      rule: "password",
      strength: "sure",
      endings: `password passwords passwd passphrase passphrases pswd psswd passwrd pword pwd requirepass masterauth userpwd
        storepass keypass bindpw rootpw dbpass sshpass userpass adminpass rootpass smtppass authpass authtok pasword paswoord passwod passowrd ${PASSWORD_ABROAD}`,
      words:
        "senha heslo parola sifre mdp psk psw mnemonic seedphrase recoveryphrase secretphrase securityanswer secretanswer",
    },
    { rule: "password", strength: "likely", endings: "pass pw", words: "passcode clave community communitystring" },
    { rule: "private-key", strength: "likely", endings: "privatekey privkey" },
    {
      rule: "api-key",
      strength: "sure",
      endings: "apikey apikeys secretkey secretaccesskey secretkeybase presharedkey",
    },
    {
      rule: "api-key",
      strength: "likely",
      words: `${each(SECRET_KEYS, "key")} keymaterial accesskeyid 密钥 秘钥 密鑰`,
    },
    {
      rule: "secret",
      strength: "sure",
      endings: "secret",
      words: "secreto segredo segreto geheimnis секрет シークレット",
    },
    { rule: "secret", strength: "likely", words: "secretid secretstring pepper" },
    { rule: "credential", strength: "likely", words: "credential credentials creds cred authuserinfo" },
    {
      rule: "token",
      strength: "sure",
      endings: each("access refresh auth api bearer oauth session security private bot vault", "token"),
    },
    {
      rule: "token",
      strength: "likely",
      endings: "token токен 令牌 トークン 토큰",
      words: "jeton jwt sessionticket authticket",
    },
    { rule: "authorization", strength: "likely", words: "authorization authorisation authheader" },
    { rule: "cookie", strength: "likely", words: "cookie cookies" },
    {
      rule: "session-id",
      strength: "weak",
      endings: "sessionid sessid",
      words: "session sess sid sessionstate aspxauth rememberme",
    },
    { rule: "signature", strength: "weak", words: "signature signaturevalue sig hmac" },
    {
      rule: "pin",
      strength: "code",
      endings: "暗証番号 验证码 驗證碼 認証コード 인증번호",
      words: `pin pinnumber pinblock puk otp totp onetimepin cvv cvc cardcode usercode doorcode alarmcode cardverificationvalue
        ${each(ONE_TIME_CODES, "code")} ${each("recovery backup scratch", "codes")}`,
    },
    {
      rule: "token",
      strength: "weak",
      words: `tokens secrets auth authentication bearer csrf xsrf samlresponse samlassertion clientassertion codeverifier
        authorizationcode devicecode oauthcode oauthverifier nthash ntlmhash totpseed otpseed mfaseed`,
    },
    { rule: "api-key", strength: "weak", words: "key skey" },
    { rule: "token", strength: "weak", words: "code" },
  ];
}

/** After a secret's name, these still mean the secret itself. */
export const SAME_THING = `value val plain plaintext cleartext clear text txt raw str string data hash hashed digest enc
  encoded encrypted crypt b64 base hex md sha confirm confirmation confirmed again repeat retype verify old new current
  prev previous primary secondary prod production staging dev test live header param input bytes content pem json one two`;

/** After a secret's name, these make it a fact or a setting about the secret. */
export const ABOUT_THING = `id ids uid uuid guid name names file filename files path dir directory folder location url uri
  endpoint host server port arn ref reference source provider type types kind format length len size bits min max count
  limit ttl timeout lifetime life age expiry expires expire expired expiration exp at date time timestamp ms seconds days
  interval policy rule rules strength required enabled disabled enable valid validity status state error result mode
  method algorithm alg algo version prefix suffix field label placeholder hint prompt pattern regex encoder manager store
  service factory filter handler class index usage used cache bucket scope scopes issuer audience owner user username email
  fingerprint thumbprint checksum changed change updated created rotation attempts history env var command cmd helper sock
  socket domain namespace engine backend mount symbol address accessor last etag title message description request event
  stdin fd uses hours minutes rate ratio score level reset requirements complexity storage encryption
  map maps module plugin`;

/** Before any name, these make it a question or a count. */
export const QUESTIONS = "has is use using require requires need needs enable allow show hide max min num ask pull";

/** Before a name that has other senses, these choose one of them. */
export const OTHER_SENSES = `public pub publishable total count eos bos pad unk sep cls mask stop start end next page
  pagination paging continuation continue cursor sync resume lock fencing cancellation cancel idempotency idempotence
  dedup deduplication unexpected expected illegal lexer parser syntax window activity gpio render compile compiler
  optimization forward backward first second prompt completion input output fastcgi uwsgi scgi running`;

/** Words that only happen to end as a name does. */
export const LOOKALIKES = `bypass compass surpass askpass overpass underpass multipass highpass lowpass bandpass encompass
  trespass renderpass subpass onepass singlepass firstpass prepass postpass lastpass xpass npass numpass getpass
  nopass getpw publickeytoken battlepass seasonpass boardingpass`;

/** Before `key` or `signature`, these make it an index or a checksum. */
export const OTHER_KEYS = `site cache routing partition sort range hash row object foreign primary unique shard lookup
  group message translation metric config property bucket blob dag task job project issue host method function type
  content commit file s record entity item index storage request trace correlation`;
