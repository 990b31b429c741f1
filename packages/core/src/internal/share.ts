// Host learning, new names and the way back, for the CLI, stream and the playground.
export { checkedDomain, HostLearning, wantsHosts } from "../detect/detectors/hosts/learning.ts";
export { checkTerm, termsIn } from "../detect/detectors/terms/writings.ts";
export { Renamer } from "../share/renamer.ts";
export { type Names, namesIn, PSEUDONYM_RULES, Revealer } from "../share/reveal.ts";
