import type { Example, Samples } from "../../detector.ts";

/** Each example has its values between « and », and every one of them becomes `pseudonym` under the sample key. */
export function samples(
  pseudonym: string,
  marked: readonly string[],
  nearMisses: readonly string[],
  more: readonly Example[] = [],
): Samples {
  const exampleOf = (text: string): Example => ({
    text: text.replace(/[«»]/g, ""),
    cleaned: text.replace(/«[^«»]{1,99}»/g, pseudonym),
  });
  return { examples: [...marked.map(exampleOf), ...more], nearMisses };
}

export const ipv4Samples = (): Samples =>
  samples(
    "253.26.157.95",
    [
      "connect from «192.0.2.44» port 22",
      "client=«192.0.2.44»:8443, route «192.0.2.44»/32, peer host/«192.0.2.44».",
      "IP «192.0.2.44».51844 > «192.0.2.44».443: Flags [S]",
      '{"via":"a\\n«192.0.2.44»","next":"ip%3D«192.0.2.44»","mapped":"::ffff:«192.0.2.44»"}',
      "lease «192.000.002.044» renewed",
    ],
    [
      "listening on 0.0.0.0:80 and 127.0.0.1, netmask 255.255.255.0, group 224.0.0.251",
      "Chrome/120.0.0.0 openresty/1.21.4.1 rv:1.9.2.13 Version=10.0.1.5 v1.2.3.4",
      "installed libfoo-2.4.1.3-7.el9, upgraded rails from 6.1.7.3 to 7.0.4.2",
      "WebSphere Platform 9.0.5.7 [ND 9.0.5.7 f5072107.02] running",
      "linked with OpenSSL 1.1.1.11 and zlib 1.2.13.1",
      "OID 1.3.6.1.4.1.9, 300.1.2.3, 01.02.03.04, 1.000.000.000",
    ],
    [
      { text: "query 44.2.0.192.in-addr.arpa PTR", cleaned: "query 95.157.26.253.in-addr.arpa PTR" },
      { text: "request from 10.24.182.0", cleaned: "request from 246.138.234.22" },
      { text: "rhost=10.24.182.0 user=root", cleaned: "rhost=246.138.234.22 user=root" },
    ],
  );

export const ipHostSamples = (): Samples =>
  samples(
    "253-26-157-95",
    ["node ip-«192-0-2-44» ready", "rhost=dsl-«192-0-2-44».isp.example.net"],
    ["wrote backup-25-11-14-10.log.gz", "zip-1-2-3-4"],
  );

export const ipv6Samples = (): Samples =>
  samples(
    "100::cca3:288b:73ae:b2c1",
    [
      "connect from «2001:db8::7a» port 22",
      "relay=[IPv6:«2001:DB8::7A»]:25, client «2001:db8::7a»#53311, link «2001:db8::7a»%eth0",
      "dial «2001:db8::7a»:443 failed, then «2001:db8::7a»:8080: refused, then «2001:db8::7a»:54321",
      "peer «2001:0db8:0000:0000:0000:0000:0000:007a»:54321 closed",
    ],
    [
      "listening on [::]:80 and [::1]:80, group ff02::1",
      "std::vector<int>::add Foo::Bad dead::beef 2025::03",
      "[04/Mar/2025:10:00:00 +0000]",
    ],
    [
      { text: "from ::ffff:c000:22c", cleaned: "from ::ffff:253.26.157.95" },
      { text: "GET /?ip=2001%3Adb8%3A%3A7a", cleaned: "GET /?ip=100%3A%3Acca3%3A288b%3A73ae%3Ab2c1" },
    ],
  );

export const emailSamples = (): Samples =>
  samples(
    "email-33a6a46e9d74@redacted.invalid",
    [
      "to=<«pat.doe@example.com»>, sent to «Pat.Doe@Example.com».",
      '{"from":"Pat \\u003c«pat.doe@example.com»\\u003e","body":"a\\n«pat.doe@example.com»"}',
      "GET /subscribers/«pat.doe@example.com».json?reply=mailto:«pat.doe@example.com»",
    ],
    [
      "icons/lock@2x.png react@18.2.0 getty@tty1.service Encoder@5e91993f root@localhost",
      "cipher chacha20-poly1305@openssh.com, remote git@example.com:team/app.git",
      "message-id=<20250304.AB12@mail.example.com>",
    ],
    [
      {
        text: "GET /join?who=pat.doe%40example.com&page=2",
        cleaned: "GET /join?who=email-33a6a46e9d74%40redacted.invalid&page=2",
      },
    ],
  );

export const macSamples = (): Samples =>
  samples(
    "mac-d83ac953cec3",
    [
      "DHCPACK to «00:00:5e:00:53:af», also «00-00-5E-00-53-AF» and «0000.5e00.53af»",
      "OUT= MAC=«00:00:5e:00:53:af»:«00:00:5e:00:53:af»:08:00 LEN=60",
      "lease «00:00:5e:00:53:af»:10.0.0.7",
      '{"macAddress":"«00005E0053AF»"}',
    ],
    [
      "MD5:16:27:ac:a5:76:28:2d:36:63:1b:56:4d:eb:df:a6:48",
      "to ff:ff:ff:ff:ff:ff",
      "backup-25-03-04-10-00-00",
      "id 00005e0053af",
    ],
  );

export const phoneSamples = (): Samples =>
  samples(
    "phone-b2487c941dc9",
    [
      "sms to «+12025550143» failed",
      "call «(202) 555-0143», «202-555-0143» or «+1 202 555 0143» 200",
      "row,«+12025550143»,7",
      "GET /verify?to=«%2B12025550143»&mobile=«2025550143»",
    ],
    [
      "10:00:00 +0530 stepped by +1204418 ns",
      "heap grew by +2147483648 bytes",
      "delta +0.123456789",
      "mobile=true phone_count=12",
    ],
    [{ text: '{"phone":2025550143}', cleaned: '{"phone":"phone-b2487c941dc9"}' }],
  );

export const ssnSamples = (): Samples =>
  samples(
    "ssn-04b90accce87",
    ["VALUES (7,'«078-05-1120»')", "SSN: «078 05 1120»"],
    ["bin 900-00-1204", "order 123-45-6789", "12-123-45-6789-1", "rows=078051120"],
    [{ text: '{"ssn":178051120}', cleaned: '{"ssn":"ssn-c64d21eff498"}' }],
  );

export const ibanSamples = (): Samples =>
  samples(
    "iban-d298ffd9fc5b",
    ["paid to «GB82WEST12345698765432».", "«GB82 WEST 1234 5698 7654 32» EUR 20", "iban=«gb82west12345698765432»"],
    ["ref GB83WEST12345698765432", "ref GB82WEST123456987654321"],
  );
