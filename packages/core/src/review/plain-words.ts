import { detach } from "../text/detach.ts";

// The words that a statement may keep. Group ids are made from them, and saved decisions hold those ids, so this list
// and its endings must not change. It leaves out words that usually name an account or a host, such as `root` or `mail`.

const STEMS: string = `a abandon able abort about above absent absolute abstract accept access accessor account ack
acknowledge acl acquire across act action activate active activity actual adapt add address adjust admit adopt advance
advertise affect after again against age agent aggregate ahead alarm alert algorithm alias align alive all allocate allow
almost along already also alter alternate always am among amount an analyse analyze anchor and announce annotate anonymous
another answer any api app appear append applied apply approve archive are area arg argument argv arm around array arrive
artifact as ask assemble assert asset assign associate assume async at atomic attach attempt attribute audio audit auth
authenticate author authorise authorize auto available average avoid await awake aware away back backend background backoff
bad badge balance ban band bank banner bar base bash basic batch battery be beacon bean bearer beat became because become
been before began begin behind being below best between big bill binary bind bit blank blob block board body book bool
boolean boot bootstrap both bottom bounce bound boundary box branch break bridge bring broadcast broke broken broker brought
browse bucket budget buffer bug build built bulk bump bundle bus busy but button buy by bypass byte cache calculate call
callback came campaign can cancel candidate cannot cap capacity capture card carried carry cart case cast catalog catch
category caught cause cell center cert certificate chain challenge change channel char character charge chat check checkout
checkpoint checksum child children choice choose chose chosen chunk cipher circuit claim class clause clean cleanup clear cli
click client clip clock clone close cloud cluster cmd code codec cold collect colour color column combine come command
comment commit common compact compare compile complete component compose compress compute concurrent condition conf config
configure confirm conflict conn connect consent console constant constraint construct consume contact contain content context
continue contract control convert cookie coordinate copied copy core correct corrupt cost could count country coupon cover
cpu crash create credential credit cron cross crypto ctx curl current cursor custom customer cut cycle daemon daily dashboard
data database dataset date day db dead deadline deadlock deal debit debug decide declare decline decode decrypt deep default
defer define degrade delay delegate delete deliver delta demand denied deny depend deploy deposit deprecate depth derive
describe descriptor dest destination destroy detach detail detect determine device diagnostic dial dialog dict did diff differ
different digest dir direct directory dirty disable discard discount discover disk dispatch display dispose distribute dns do
doc document does domain done door down download draft drain draw drawn drew drift drive drop dry due dump duplicate duration
during dynamic each early echo edge edit effect either elapse elect element else email embed emit employee empty enable
encode encounter encrypt end endpoint enforce engine enough enqueue enrol enroll ensure enter entity entries entry enum env
envelope environment epoch equal erase err error escape establish estimate evaluate even event ever every evict exact exceed
except exception exchange exclude exec execute exhaust exist exit expand expect expire expiry explain explicit export expose
express extend extension external extra extract face factor factory fail failover failure fall fallback false far fast fatal
fault feature fed feed fetch few field file fill filter final finalize find fine fingerprint finish fire firewall first fit
fix flag flight float flow flush focus fold folder follow for forbidden force foreign forge forget forgot fork form format
forward found fragment frame framework free freeze fresh from front frozen full func function fund future garbage gate gateway
gather gave general generate generic get gift git give given global go goal gone good got grab grace grade grant graph greet
grid group grow guard guess had half halt hand handle handoff handover handshake hang happen hard hardware has hash have head
header health healthy heap heard heartbeat held hello help here hidden hide high hint history hit hold home hook hop host
hostname hot hour how http https hub id idempotent identified identify identity idle if ignore illegal image immediate impl
implement import in inactive inbound inbox include incoming incomplete incorrect increase increment index info inform ingest
ingress inherit init initial initialise initialize initiate inject inline inner input insecure insert inside inspect install
instance instead insufficient int integer integrate integrity intent intercept interface internal interrupt interval into
invalid invalidate inventory invite invoice invoke io ip is isolate issue it item iterate its java job join journal json jump
just keep keepalive kept kernel key kick kill kind knew know known label lack lag lambda land lane language large last late
latency later latest launch layer layout lazy lead leak learn lease least leave ledger left legacy length less let level
library licence license life lifecycle lift light like limit line link list listen literal little live load local locale
locate lock log logged logic login logoff logon logout long look lookup loop lose loss lost low machine made magic mailbox
main maintain major make malformed manage manifest manual many map mark marshal mask master match material max maximum may me
mean measure mechanism media member memo memory mention menu merchant merge mesh message meta metadata meter method metric
middleware might migrate min minimum minor mint minute mirror mismatch miss mix mobile mock mode model modified modify module
monitor month more most mount move msg much multi multiple must mutate mutex my name namespace native navigate near need
negative negotiate neither nest net network never new next nil no node non nonce none nor normal not note nothing notice
notified notify now null num number object observe obtain occur of off offer offline offset ok old omit on onboard once one
online only onto op opaque open operate opt optimize option or order org origin original orphan other our out outbound outcome
outer outgoing output outside over overflow overlay override overwrite own pack package packet pad page paid pair panel panic
parallel param parameter parent parity park parse part partial partition partner party pass passcode passive passphrase passwd
password past paste patch path pattern pause pay payload payment payout peer pem pending per percent perform period permission
permit persist person phase phone phrase pick pid piece pin ping pipe pipeline place plain plan platform play please plug
plugin pod point policy poll pool pop populate port portal position possible post power pre preauth predicate prefer
preference prefix preflight prepare presence present preserve preset press prevent preview previous price primary prime
principal print prior priority private privilege probe problem proc proceed process produce product profile program progress
project promise promote prompt proof propagate property propose protect proto protocol provide provision proxied proxy prune
public publickey publish pull pulse purchase purge purpose push put queried query question queue quick quiet quit quorum quota
quote race raise ran random range rank rate raw reach react read ready real realm reap reason reboot receipt receive recent
recipient recognize reconcile record recover recovery recv recycle redeem redirect reduce ref refer reference referer reflect
refresh refund refuse region register registry regular reject relate relation relay release rely remain remember remind remote
remove render renew repair repeat replace replica replicate replied reply repo report repository represent req request require
res rescue reserve reset resolve resource resp respond response rest restore restrict result resume retain retire retried
retrieve retry return reveal reverse revert review revision revoke reward right ring risk role roll rollback rollout room
rotate round route routine row rpc rule run runtime safe said sale salt same sample sandbox sanitize save saw say scale scan
scene schedule schema scheme scope score scrape screen script scroll seal search seat second secondary secret section secure
security see seed seek seem seen segment select self sell send sensor sent separate seq sequence serial serialize serve
service servlet session set settle setup sh shadow shall shape shard share sheet shell shift ship shop short should show shown
shrink shuffle shut shutdown side sign signal signature signin signup silent simple since single sink site size skip slave
sleep slice slot slow slug small snapshot so socket soft some soon sort source space span spawn spec special specified specify
speed spend spent spill spin split spool sql src ssh ssl stable stack stage stale stall stamp stand standard standby start
startup stash stat state statement static status stay stderr stdin stdout step stick still stock stop storage store str
strategy stream strict string strip strong struct stub stuck style sub subject submit subscribe succeed success successful such
sudo suffix suggest suite sum summary super supplied supply support suppress sure surface survey suspend swap sweep switch
symbol sync syntax sys system tab table tag tail take taken talk tap target task tcp team tear tell temp template temporary
tenant term terminal terminate text than that the their them then there these they thing this those thread threshold threw
throttle through throw thrown tick ticket tier till time timeout timestamp title tls to today toggle token told too took tool
top topic total touch trace track trade traffic trail train transaction transfer transform transient transition translate
transmit transport trap tree trial tried trigger trim trip true truncate trust try tty tune tunnel tuple turn twice two tx
type udp uid unable unauthorized under unique unit unknown unless until up update upgrade upload upon upstream uri url us usage
use user username util valid validate value var variable variant vault vector vendor verb verbose verified verify version very
via video view violate virtual visible visit void volume vote voucher wait wake walk wallet want warm warn was watch watchdog
way we weak webhook week weight welcome well went were what when where whether which while who whole why wide widget wifi will
window wipe wire with withdraw within without woke word work workflow workspace would wrap write written wrong wrote xml year
yes yet yield you your zero zone`;

const PREFIX: RegExp = /^(?:un|re|de|pre|non|sub|mis|dis)(?=[a-z]{3})/;
const ENDINGS: readonly string[] = "s es d ed ing r rs er ers or ors ly al ion ions ation ment able".split(" ");
/** Endings that mark a long word as English even if its stem is not listed. */
const DERIVED: RegExp = /^[a-z]{3,16}(?:[ts]ions?|ments?|[ai]ble|ness|i[sz]ed|ated|[bcdfgkmnprstv]{2}(?:ed|ing))$/;

const MOST_ANSWERS: number = 10_000;

const answers: Map<string, boolean> = new Map();
let stems: Set<string> | undefined;

function isListed(word: string): boolean {
  stems ??= new Set(STEMS.split(/\s/));
  if (stems.has(word)) return true;
  for (const ending of ENDINGS) {
    if (word.length < ending.length + 3 || !word.endsWith(ending)) continue;
    const stem = word.slice(0, -ending.length);
    const isDoubled = stem.at(-1) === stem.at(-2);
    if (stems.has(stem) || (isDoubled && stems.has(stem.slice(0, -1)))) return true;
    if (/^[aeio]/.test(ending) && stems.has(`${stem}e`)) return true;
  }
  return false;
}

/** Whether letters, in any case, spell a word that logs and programs are written in. */
export function isPlainWord(letters: string): boolean {
  let answer = answers.get(letters);
  if (answer === undefined) {
    const word = letters.toLowerCase();
    answer = isListed(word) || DERIVED.test(word) || (PREFIX.test(word) && isListed(word.replace(PREFIX, "")));
    if (answers.size >= MOST_ANSWERS) answers.clear();
    answers.set(detach(letters), answer);
  }
  return answer;
}

/** The words of a name: `HTTPSession_id` has `HTTP`, `Session` and `id`. */
export function wordsOfName(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]{1,40}(?![a-z])/g) ?? [];
}
