import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect } from "vitest";
import { LOG } from "./sample.ts";
import { test, type Visit } from "./visit.ts";

const SYSLOG = `Mar  4 10:00:00 tern-db7 sshd[41]: Accepted publickey for nadia from 192.0.2.17 port 50022 ssh2
Mar  4 10:00:05 tern-db7 sync[42]: copied the Globex ledger to vault.corp.example.com with Tulip-Harbor-77
`;

function writeTree(visit: Visit) {
  visit.write("tree/tern-db7/globex.log", SYSLOG);
  visit.write("tree/app.log.1.gz", gzipSync(LOG));
}

describe("Bundles", () => {
  test("a tar is made fit to send as share makes it, names and owners included", async ({ visit }) => {
    writeTree(visit);
    visit.write("terms.txt", "# customers\nGlobex\n");
    visit.run("tar czf made.tgz --owner=nadia:1000 -C tree tern-db7 app.log.1.gz");
    await visit.drop({ "globex.tar.gz": visit.read("made.tgz") });
    await visit.unfold("Send outside");
    await visit.add("Your terms", "x");
    await visit.sees('The term "x" is too short');
    await visit.add("Your terms", "ledger");
    await visit.add("Your domains", "corp.example.com");
    await visit.load("Load a list of terms", "terms.txt");
    await visit.flip("All that share does");
    await visit.sees(/→ term-\w+\.tar\.gz!host-\w+\/term-\w+\.log/);
    await visit.save("Save key");

    const { name, bytes } = await visit.download("Download bundle");
    expect(name).toMatch(/^term-\w+\.clean\.tar\.gz$/);
    expect(gunzipSync(bytes).toString()).not.toMatch(/globex|tern-db7|nadia|ledger|corp\.example|Tulip/i);
    const flags = "--key-file logrinse.key --domain corp.example.com --term ledger --terms terms.txt";
    visit.run(`logrinse share globex.tar.gz -o shared.tgz --report report.json ${flags}`);
    await visit.runShown("Command");
    visit.write("page.tgz", bytes);
    // Two deflaters need not agree byte for byte, so the members' sizes are left out too.
    const contents = (file: string) =>
      visit.run(
        `tar tvf ${file} | awk '{ $3 = ""; print }'; tar xOf ${file} --exclude '*.gz'; tar xOf ${file} app.log.1.gz | gunzip`,
      );
    expect(contents("page.tgz")).toBe(contents("shared.tgz"));
    expect(contents("page.tgz")).toBe(contents("clean/*.gz"));
    const { totals, files, rules, options } = JSON.parse(visit.read("report.json").toString());
    const report = (await visit.download("Report", "JSON")).bytes.toString();
    expect(JSON.parse(report)).toMatchObject({ totals, files, rules, options });
    expect(report).not.toMatch(/globex|tern-db7/i);

    await visit.tab("Records");
    await visit.button(/globex\.log/).click();
    await visit.sees(/^2 records/);
    const exported = (await visit.download("Export", "JSON Lines")).bytes.toString();
    expect(await visit.runShown("Command")).toBe(exported);
  });

  test("a zip shows each log and its comment, and says what its download lacks", async ({ visit }) => {
    writeTree(visit);
    visit.write("tree/bill.pdf", "%PDF-1.7\n");
    visit.run("cd tree && echo password=Fig-Lamp-12 | zip -qz ../made.zip app.log.1.gz bill.pdf tern-db7/globex.log");
    await visit.drop({ "logs.zip": visit.read("made.zip") });
    await visit.sees("All 4 files: 4 secrets removed");
    const listed = ["app.log.1.gz", "tern-db7/globex.log", "logs.zip (comment)", "bill.pdf"];
    expect(await visit.texts(".files bdi")).toEqual(listed);
    await visit.save("Download all");
    await visit.sees(/Left out: logs.zip!bill.pdf \(.*PDF/);
    visit.run("logrinse clean logs.zip -o cli.zip --sweep --skip-binary");
    const contents = (file: string) => visit.run(`unzip -Z1 ${file}; unzip -qz ${file}; unzip -p ${file} '*.log'`);
    expect(contents("logs.clean.zip")).toBe(contents("cli.zip"));
    expect(contents("logs.clean.zip")).toMatch(/password=REDACTED-password.*with REDACTED-password/s);
  });

  test("xz and zstd are read under the page's policy, and xz comes back as gzip", async ({ visit }) => {
    visit.write("app.log", LOG);
    visit.run("xz -k app.log && zstd -q app.log");
    await visit.drop({ "a.log.xz": visit.read("app.log.xz"), "b.log.zst": visit.read("app.log.zst") });
    await visit.sees("a.log.xz: xz is not available here, so it can be written only as gzip");
    await visit.save("Download");
    await visit.button(/^b.log/).click();
    await visit.save("Download");
    const cleaned = visit.run("logrinse clean app.log --sweep");
    expect(visit.run("gunzip <a.clean.log.gz; zstd -d <b.clean.log.zst")).toBe(cleaned + cleaned);
  });
});
