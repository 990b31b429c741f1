const CAPITALS: RegExp = /^[A-Z_]+$/;
/** Participles and adverbs name nothing. Short words with these endings, such as `ted` and `king`, may. */
const ENDING: RegExp = /^[a-z]{3,}(?:ed|ing|ly|able|ful)$/;

const VERBS: string =
  "abort accept acquire add allocate allow apply attach begin bind block build cancel check clear close commit " +
  "compile connect copy create decode delete deny destroy detach disable disconnect download drop enable encode end " +
  "enter execute exit fetch find finish flush free get init initialize insert install join kill leave listen load " +
  "lock mount move open parse pause pull push put read reboot receive register reject release reload remove rename " +
  "reset resolve restart restore resume retry run save send set shutdown sleep spawn start stop suspend sync unload " +
  "unlock unmount update upload validate verify wait wake write";
const STATES: string =
  "active all alive any bad busy complete dead done down empty error failure fast first found full good high idle " +
  "inactive input invalid last local lost low max min new next no not off offline ok old on online out output ready " +
  "remote request response sent shut slow success up used valid yes";

let words: Set<string> | undefined;

/** Whether a word is likelier to be the program's own, as verbs, states and constants are, than the name of something. */
export function isConstant(word: string): boolean {
  words ??= new Set(`${VERBS} ${STATES}`.split(" "));
  const lower = word.toLowerCase();
  return CAPITALS.test(word) || words.has(lower) || ENDING.test(lower);
}
