import { ONE_TIME_CODES } from "./vocabulary.ts";

/** One of these, or of the keywords below, occurs in every name of the vocabulary. */
const STEMS = `pass pasw pwd psw pssw psk mdp secret token key cred cookie signature authoriz authoris authheader xauth erauth
  -auth sessid sessionid session_id session-id session.id session_state hmac pinc pinn pinb puk otp cvv cvc csrf xsrf jwt
  bearer pepper mnemonic phrase answer community saml assertion verifier rememberme remember_me remember-me nthash ntlm
  seed kennwort wachtwoord contrase senha heslo parola sifre clave segre geheimnis jeton senord adgangskode kodeord
  salasana hasło haslo jelsz şifre Şifre lozinka geslo slapta sandi khẩu khau арол АРОЛ екрет окен ωδικός סיסמה المرور
  पासवर्ड รหัสผ่าน 密码 密碼 口令 密钥 秘钥 密鑰 令牌 验证码 驗證碼 パスワード シークレット トークン 暗証番号 認証コード 비밀번호 패스워드
  암호 토큰 인증번호 cardverification authtok auth.user auth_user authuser nticket n_ticket hticket h_ticket ?code= &code= 3Fcode%`;

/** These are everyday words, or parts of them, so their keywords carry the first character of a tie. */
const EVERYDAY_STEMS = ["session", "sess", "sid", "sig", "auth", "authentication", "pin", "pw"];
const TIE_STARTS = ["=", ":", '"', "'", "\\", "%", "]", ">", "<", "&", " ="];
const MORE_KEYWORDS = ["session id", "pin ", "pin_", "pin-", "pin,", "pin0", "pw ", "pw_", "pw,", "pw0", "auth("];

export function nameKeywords(): string[] {
  const tied = EVERYDAY_STEMS.flatMap((stem) => TIE_STARTS.map((start) => stem + start));
  return [...STEMS.split(/\s+/), ...tied, ...MORE_KEYWORDS, ...codeKeywords()];
}

/** `code` is in every other log line, so its keywords carry the end of the word before it. */
function codeKeywords(): string[] {
  const kinds = `${ONE_TIME_CODES} card device user door alarm`.split(/\s+/);
  return kinds.flatMap((kind) => ["", "_", "-", " "].map((gap) => `${kind.slice(-4)}${gap}code`));
}
