/** "User" in Spanish, French, German, Dutch and Italian. */
export const OTHER_LANGUAGES: readonly string[] = ["usuario", "utilisateur", "benutzer", "gebruiker", "utente"];

/** What stands before "by" and a name, in a field or a sentence. A regex's alternatives. */
export const ACTS: string = [
  "created|updated|modified|changed|edited|deleted|removed|added|uploaded|downloaded|submitted|requested|approved",
  "rejected|reviewed|triggered|started|initiated|performed|executed|invited|locked|held|owned|merged|pushed|deployed",
  "closed|opened|reopened|resolved|queued|signed|viewed|accessed|shared|posted|published|cancell?ed|aborted|assigned",
  "authori[sz]ed|acknowledged|confirmed|exported|imported|restored|renamed|moved|reported|issued|booked|granted|revoked",
].join("|");
