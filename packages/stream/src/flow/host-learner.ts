import { HostLearning } from "@logrinse/core/internal/share";
import { decodeText } from "@logrinse/core/internal/text";
import type { Learner } from "./sweep.ts";

/** `/etc/hostname`, or the saved output of that command. Only its name says what it holds. */
const HOSTNAME_FILE = /(?:^|[/\\!])(?:hostname|mailname)(?:[_-]{1,3}(?:f|s|fqdn))?(?:\.txt|\.out)?$/i;
const LONGEST_FILE = 256;

/** Learns host names from where they show. Put it after `secretLearner`, which replaces what is swept. */
export function hostLearner(): Learner {
  const hosts = new HostLearning();
  return {
    rules: ["host", "email"],
    learn({ edits, input }, log): void {
      hosts.learn(edits);
      if (input.length <= LONGEST_FILE && HOSTNAME_FILE.test(log.name)) hosts.add(decodeText(input).trim());
    },
    apply: (options) => hosts.apply(options),
  };
}
