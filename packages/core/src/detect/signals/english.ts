import { wordSet } from "../patterns.ts";

/** Words that follow a secret's name in a log's sentences. Their plurals and other endings are derived. */
const common = wordSet(`a about above absent accept access account across action active add address admin after again
  against age agent algorithm alive all allow almost along already also alter always an and anonymous another any api app
  append apply are argument array as ask assert at attempt attribute audit auth auto available away back backend backup bad
  bar base basic batch be bearer because been before begin being below between bind blank block body both box broken
  browser bucket buffer build built bundle busy but button by byte cache call callback can cancel cannot capture card case
  cast cause cert certificate chain challenge change char character check chosen cipher claim class clean clear client
  close cluster code column come command commit compare complete complex config configure confirm conflict connect console
  consume contain content context continue controller cookie copy correct corrupt could count create credential current
  custom daemon data database date day deadline debug decode decrypt default define delete denied deny deploy detail detect
  device dial dialog did differ digest digit directory disable discard disk do does domain done down driver drop due
  duplicate during each early edit either else email empty enable encode encrypt end endpoint engine enough ensure enter
  entry env eof equal error even event every exceed except exchange exist exit expect expire expiry export external extra
  fail failure false fatal fetch field file filter final find finish first flag flow flush for forbidden force forgot
  forgotten form format found fresh from full function gateway generate generic get give given go gone good got grant group
  guard guess had handle handshake has hash have he header health held hello help helper here hidden high hint history hit
  hook host hour how http https id identity idle if ignore illegal import in inactive inappropriate include incomplete
  incorrect index info init initial input insecure insert inside install instead insufficient interface internal into
  invalid is issue it item its job json just keep kept kerberos key keychain keyring keystore known label last later ldap
  leak lease least leave left legacy length less letter level lifetime like limit line link list load local lock log login
  logon logout long lookup loop lost low made main make malformed mandatory manage manual many map mask master match max maximum may
  me member memory message meta metadata method middleware might min minimum minute mismatch miss mode model modify module
  more most mount much must my name native need negotiate neither network never new next no node none nor normal not note
  nothing notice now null number oauth object of off offline ok okay old on once one online only opaque open option or
  order other our out output over override own owner page pair panic parameter parse part pass passphrase password past
  path pattern payload peer pending per phase phrase ping pipeline plain plaintext please plugin pod policy pool port post
  present previous print prior private probe problem process profile prompt property protect protocol provide proxy public
  publickey pull push put query queue quota range rate raw reach read ready realm reason receive record recovery redirect
  refresh refuse register registry reject reload remain remote remove renew renewal repeat replace replay reply report
  request require reset resolve resource response rest restart restore result retrieve retry return reuse review revoke
  right ring role root rotate route rule run runtime safe salt same save scan schedule schema scheme scope screen search
  second secret secure security see seem seen select send sent server service session set setup shall share short should
  show shown sign signature simple since size skip slot so socket some soon source space spray stale standard start state
  status step still stop storage store stream strength string strong submit succeed success such supply support sure swap
  switch symbol sync syntax system table take taken target task template temporary tenant test text than that the their
  them then there these they this those though through time timeout to token too tool total tried true try turn twice two
  type unable unauthorized unavailable unchanged undefined under unexpected unique unknown unless unlock unreachable unset
  unsupported until unused up update upgrade upload upon url us usage use user username valid validate value variable vault
  verify version via view volume wait want warn was watch way we weak web well were what when where whether which while who
  why widget will window with within without won work worker would write written wrong yes yet you your zero
  sorry abort absolute accurate actual adapter adjust advance alert alias among amount anything apache archive area around
  aside async attach attack author automatic average avoid aware azure background balance ban bcrypt behind best better
  binary bit boot bound branch breach break bridge bring broker bug bus bypass came capacity center certain channel
  cheap checksum child choose cleanup cloud collect common conflict consent constraint convert core cost counter crash
  critical cron cycle dashboard dead deal decline delay deliver depend deprecate design destroy direct discover display
  distinct docker document double download draft dummy dump dynamic easy effect element embed emit enforce engine
  entropy environment escape exact example excellent exclude execute explicit expose extend extract factor fair fall
  fallback far fast fault feature feed fetcher few fill fine fit fix folder follow foreign forget forward frame free
  front general github gitlab global google graph great guest guide half halt happen hard hardware harvest head heartbeat
  hide hold home hostname hybrid image immediate implicit index inherit inject inline inspect instance integer intact
  invoke java jenkins join jwt kernel kind kubernetes lack large late launch layer lead let library likely linux listen
  little live locate logic look machine mail major mandatory mark matter mean measure medium merge metric microsoft
  migrate minor mix mobile monitor month monthly move multiple mysql namespace near nearly necessary net newline nonce
  numeric observe obsolete obtain occur old omit operate oracle origin outside overdue overflow package packet panel
  parent partial patch pause payment perform period permanent permit persist pick pin place plan platform point poll poor
  portal possible postgres prefer prefix prepare prevent primary principal proceed produce program progress project
  proof proper publish purge python quick quit random rather ratio real realtime reboot recent recover redis reduce
  reference regenerate regular relay release rely require resend reserve respond resume reveal revert risk robot rollback
  room round sample sandbox scale score script scrypt seal section segment sensitive separate sequence serial serve shadow
  shell side signal silent similar single site skew sleep small smart snapshot something sort special specific speed split
  stable stack stage static stay stdin stdout stolen strict strip structure stuck style subject sudo suite summary suspend
  swift tag tamper team term terminal theft thing thread three threshold ticket timer today took top topic trace track
  transfer transit transport trigger truncate trust tty unix unsafe uppercase lowercase urgent vendor very violate virtual
  visible void wallet warm webhook week weekly daily went whole wide wipe wire wizard word wrap year yesterday
  abgelaufen das der des die ein erforderlich falsch fehlt für geändert ist muss nicht und ungültig wurde de del doit du el
  es est et la le les manquant no para por pour que requis un una incorrecta incorreta inválida inválido não неверный не`);

const ENDING = /(?:s|es|d|ed|ing|r|er|or|ly|ful)$/;
/** Endings that mark a word as English even if it is not in the list. */
const DERIVED = /^[a-z]{3,20}(?:ed|ing|[ts]ions?|ments?|[ai]ble|ness|[ae]nce|ity|ally|[ts]ive|ous|less|ful|ator|izer)$/;

/** Whether this is an ordinary word of a log's sentences, in lower, title or upper case, or several with hyphens. */
export function isCommonWord(text: string): boolean {
  const word = text.toLowerCase();
  if (word.length > 40) return false;
  if (word.endsWith("n't")) return true;
  if (/[-_/']/.test(word)) return word.split(/[-_/']/).every((part) => /^[a-z]{0,3}$/.test(part) || isCommonWord(part));
  const list = common();
  if (list.has(word) || DERIVED.test(word)) return true;
  if (/^(?:un|re|non|pre)[a-z]{4}/.test(word) && list.has(word.replace(/^(?:un|re|non|pre)/, ""))) return true;
  return (
    ENDING.test(word) &&
    [1, 2, 3].some(
      (cut) => word.length - cut > 2 && list.has(word.slice(0, -cut)) && ENDING.exec(word.slice(-cut))?.index === 0,
    )
  );
}
