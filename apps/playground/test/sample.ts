export const LOG = `2025-03-04 10:00:00 INFO  app.Auth - User alice logged in from 192.0.2.17
2025-03-04 10:00:01 WARN  app.Auth - Login failed: password=Tulip-Harbor-77
2025-03-04 10:00:02 INFO  app.Jobs - Job 1 done<=>2025-03-04 10:00:02 INFO  app.Jobs - Job 2 done
2025-03-04 10:00:05 ERROR app.Mail - No way to [bob@example.com] end-of-line42
java.io.IOException: closed
\tat app.Mail.send(Mail.java:7)
2025-03-04 10:00:09 INFO  app.Jobs - Still using Tulip-Harbor-77
`;

/** A log in which some messages start as others do, so that a search by text would mix their templates. */
export function authLog(lines: number) {
  let seed = 7;
  const draw = (below: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const user = () => ["alice", "bob", "carol", "deploy", "git", "root"][draw(6)];
  const peer = () => `192.0.2.${draw(250)} port ${1024 + draw(60_000)}`;
  const messages = [
    () => `Connection closed by ${peer()}`,
    () => `Connection closed by ${peer()} [preauth]`,
    () => `Connection closed by invalid user ${user()} ${peer()} [preauth]`,
    () => `Accepted publickey for ${user()} from ${peer()} ssh2`,
    () => `Disconnected from ${peer()}`,
    () => `Disconnected from user ${user()} ${peer()}`,
    () => `Received disconnect from ${peer()}:11: Bye Bye`,
    () => `pam_unix(sshd:session): session closed for user ${user()}`,
    () => `Timeout before authentication for ${peer()}`,
  ];
  return Array.from({ length: lines }, (_, at) => {
    const time = new Date(at * 1000).toISOString().slice(11, 19);
    return `Mar  4 ${time} web1 sshd[${draw(9000)}]: ${messages[draw(messages.length)]()}\n`;
  }).join("");
}
