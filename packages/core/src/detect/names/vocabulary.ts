/**
 * What names a secret. A name is cut into lower-case words, so every entry covers all case styles and separators.
 * An entry of several words has `_` between them: `api_key` stands for `apikey`, `API-KEY` and `apiKey` too.
 * The scanner's keywords are derived from these entries.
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
  | "weak"
  /** The name is only a label, such as a cookie's, and the value's position must speak. */
  | "none";

export interface NameFamily {
  readonly rule: string;
  readonly strength: Strength;
  /** Names that count even with a prefix run into them, as in `PGPASSWORD`. */
  readonly endings?: string;
  /** Names that count only as whole words: `pin`, but not `spin`. */
  readonly words?: string;
}

const PASSWORD_ABROAD = `passwort kennwort wachtwoord mot_de_passe contraseña contrasena contrasenya palavrapasse lösenord
  losenord passord adgangskode kodeord salasana hasło haslo jelszó jelszo şifre lozinka geslo slaptažodis kata_sandi
  mật_khẩu mat_khau пароль пароля паролем парола κωδικός סיסמה كلمة_المرور पासवर्ड รหัสผ่าน 密码 密碼 口令 パスワード
  비밀번호 패스워드 암호`;

const SECRET_KEYS = `api access secret private priv signing sign encryption encrypt decryption enc crypto cipher master
  app application auth account shared sharedaccess license licence subscription client consumer service servicerole
  admin hmac jwt aes session recovery unseal root webhook deploy write ingest ingestion integration activation product
  developer dev storage preshared wpa wep wifi ssh gpg pgp tls ssl security sdk server functions fernet seed backup
  stream registration enrollment join gossip cookie csrf token pass merchant customer`;

const ONE_TIME_CODES = `verification verify recovery backup security auth authentication access reset confirmation
  activation login signin sms mfa 2fa two_factor otp totp one_time unlock pairing invite invitation pin scratch emergency`;

function each(list: string, last: string): string {
  return list.replace(/\S+/g, `$&_${last}`);
}

/** Earlier families win. */
export function nameFamilies(): readonly NameFamily[] {
  return [
    {
      rule: "password",
      strength: "sure",
      endings: `password passwords passwd passphrase passphrases pswd psswd passwrd pword pwd requirepass masterauth userpwd
        storepass keypass bindpw rootpw dbpass sshpass userpass adminpass rootpass smtppass authpass auth_tok pasword paswoord passwod passowrd ${PASSWORD_ABROAD}`,
      words:
        "senha heslo parola sifre mdp psk psw mnemonic seed_phrase recovery_phrase secret_phrase security_answer secret_answer",
    },
    { rule: "password", strength: "likely", endings: "pass pw", words: "passcode clave community community_string" },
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
    { rule: "credential", strength: "likely", words: "credential credentials creds cred auth_user_info" },
    {
      rule: "token",
      strength: "sure",
      endings: each("access refresh auth api bearer oauth session security private bot vault", "token"),
    },
    {
      rule: "token",
      strength: "likely",
      endings: "token токен 令牌 トークン 토큰",
      words: "jeton jwt session_ticket auth_ticket",
    },
    { rule: "authorization", strength: "likely", words: "authorization authorisation auth_header" },
    { rule: "cookie", strength: "likely", words: "cookie cookies" },
    {
      rule: "session-id",
      strength: "weak",
      endings: "session_id sess_id",
      words: "session sess sid session_state aspxauth remember_me",
    },
    { rule: "signature", strength: "weak", words: "signature signaturevalue sig hmac" },
    {
      rule: "pin",
      strength: "code",
      endings: "暗証番号 验证码 驗證碼 認証コード 인증번호",
      words: `pin pin_number pin_block puk otp totp one_time_pin cvv cvc card_code user_code door_code alarm_code card_verification_value
        ${each(ONE_TIME_CODES, "code")} ${each("recovery backup scratch", "codes")}`,
    },
    {
      rule: "token",
      strength: "weak",
      words: `tokens secrets auth authentication bearer csrf xsrf saml_response saml_assertion client_assertion code_verifier
        authorization_code device_code oauth_code oauth_verifier nt_hash ntlm_hash totp_seed otp_seed mfa_seed`,
    },
    { rule: "api-key", strength: "weak", words: "key skey" },
    { rule: "token", strength: "weak", words: "code" },
  ];
}

/** These are in every other line, by themselves or inside words, so their keywords carry what may follow a name. */
export const EVERYDAY_NAMES = "session sess sid sig auth authentication pin pw";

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
  map maps module plugin t exception`;

/** Before any name, these make it a question, a count or a reference. */
export const QUESTIONS =
  "has is use using require requires need needs enable allow show hide max min num ask pull existing";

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

/** Inside an object under a secret's name, these members say whose it is, or how it is made. */
export const ABOUT_OWNER = `login account region role roles tenant project realm client schema org organization
  group groups subject sub iss aud by version default example items properties ref digits period title summary`;
