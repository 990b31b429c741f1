// Words that logs are made of. One of them is never swept, and never taken for a name in a sentence.

const GRAMMAR: string = `a about above across after again against all almost already also although always am among an and
another any anyone anything are aren around as at away back be because been before behind being below between both but by
can cannot could couldn currently did didn do does doesn done down during each either else enough even ever every everyone
except few first for from further had has hasn have having he her here him his how however i if in inside instead into is isn
it its itself just last later least less many may me might more most much must my neither never next no nobody none nor not
nothing now of off often on once one only onto or other otherwise our out outside over own per please previous rather same
several shall she should since so some someone something soon still such than that the their them then there these they this
those though three through to too twice two under unless until up upon us very via was wasn we were what when where whether
which while who whom whose why will with within without won would yet you your yes ok okay`;

const ACTIONS: string = `abort accept access activate add allocate allow answer appear apply approve archive ask assign
associate attach attempt authenticate authorise authorize ban become begin bind block boot bound break browse build built call
cancel change check choose chose clean clear click close collect commit compile complete configure confirm connect consume
contain continue control convert copy create deactivate decline define delete deny deploy destroy detect disable disconnect
display download drop edit enable end enrol enroll enter establish exceed execute exist exit expect expire export fail fetch
find finish flush follow forbidden force forget forgot forward found gave generate get give given go gone got grant handle hit
identify ignore import include init initialise initialize initiate insert install interrupt invite invoke issue join keep kick
kill know known launch leave left let limit link list listen load lock log login logoff logon logout look lookup lost made make
manage map match merge migrate miss modify mount move navigate need notify open paid parse pass pause perform ping post present
press print process provide provision publish pull purge push put query quit ran reach read reboot receive redirect refresh
refuse register reject release reload remain remove rename render replace reply report request require reset resolve restart
restore resume retrieve retry return revoke run save scan search see seen select send sent set setup share show shut shutdown
sign signin signup skip specify start stop store submit subscribe succeed supply support suspend switch sync take terminate
test time took track trigger try unlock update upgrade upload use validate verify view visit wait want warn watch went work
write written wrote`;

const THINGS: string = `account action active activity address admin administrator agent alert anonymous api app application
attribute audit auth available backend backup bad basic batch bearer blank body browser bucket buffer business byte cache card
cart category certificate changeme channel class client cluster code command comment config console consent constraint contact
container content context cookie core correct count cpu credential critical current custom customer daemon dashboard data
database date day debug default demo detail dev develop development device directory disk document domain driver duplicate
email empty endpoint engine entity entry env environment error event example experience external failure false fatal feature
feedback field file filter flag flow folder form format frontend full function gateway global good group guest guide hash
header health hello home host hour http https id identity idle illegal image inactive incorrect index info input instance
interface internal invalid item job json kernel key label language latest length level library line local locale localhost
mail main manager manual master member memory message metadata method metric minute mode model module mysql name namespace
network new nil node normal notice null number object offline old online operator option order oracle output owner package page
parameter passphrase passwd password path payload payment pending phone pin platform policy pool port postgres preference
primary principal private privilege prod production profile program project property protocol provider proxy public queue
quota range rate ready reason record redacted redis registry remote repository resource response result right role root route
rule sample schema scope script second secret secure security server service session shell size slice socket source space
stack stage standard state statement static status storage stream string success successful successfully summary system table
tag target task team temp template tenant terminal text thread ticket timeout token total trace traffic true type uid unable
unavailable undefined unit unknown unset url usage user username userid valid value variable version volume warning web welcome
window worker world wrong peer signal timer scheduler controller cron systemd caller parent child upstream hook webhook
plugin framework runtime trigger visitor preview preset reader writer listener handler manual automatic story journey pid tty ip`;

/** Real accounts' names, and what a break-in tries first, that a log also uses for something else. */
const NAMESAKES: string = `shop store billing orders sales catalog portal blog wiki forum analytics warehouse inventory
january february march april june july august september october november december sept monday
tuesday wednesday thursday friday saturday sunday sshd httpd nginx apache tomcat jenkins gitlab github docker kubernetes
ubuntu debian centos fedora redhat linux unix windows android ansible puppet nagios zabbix grafana prometheus elastic
elasticsearch kibana kafka zookeeper hadoop hdfs yarn spark hive mongo mongodb mariadb postgresql postfix dovecot exim syslog
rsyslog sudo bash java python ruby perl uucp ftpd sftp smtp imap ldap named squid haproxy samba news games sync chrome mozilla`;

let namesakes: Set<string> | undefined;

/** Whether a word names a program, a system or a date, and so turns up where it is no one's name or password. */
export function isNamesake(word: string): boolean {
  namesakes ??= new Set(NAMESAKES.split(/\s/));
  return namesakes.has(word.toLowerCase());
}

let words: Set<string> | undefined;

/** Whether a word, in any case and with any regular ending, is an everyday word of logs. */
export function isCommonWord(word: string): boolean {
  words ??= new Set(`${GRAMMAR} ${ACTIONS} ${THINGS}`.split(/\s/));
  const known = words;
  const lower = word.toLowerCase();
  if (known.has(lower)) return true;
  if (!/^[a-z]{4,24}$/.test(lower)) return false;
  if (/^.{2,}[acnpsu]tions?$|^.{3,}(?:ssions?|ability|ibility)$/.test(lower)) return true;
  const bare = lower.replace(/^(?:un|re|de|dis|pre)(?=.{5})/, "");
  return [lower, bare].flatMap(stemsOf).some((stem: string): boolean => stem.length > 2 && known.has(stem));
}

function stemsOf(word: string): string[] {
  const stem = word.replace(/(?:ing|ed|es|s|ly|ment)$/, "");
  if (stem === word) return [word];
  return [stem, `${stem}e`, stem.replace(/(.)\1$/, "$1"), stem.replace(/i$/, "y")];
}
