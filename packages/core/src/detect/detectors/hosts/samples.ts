import type { Samples } from "../../detector.ts";
import { samples } from "../personal/samples.ts";

export const contextSamples = (): Samples =>
  samples(
    "host-9435ae8a7bfd",
    [
      "Mar  4 10:00:00 «orion» sshd[41]: Server listening",
      "GET https://«orion»:8443/health failed",
      "pat@«orion»:~$ ssh -p 22 deploy@«orion»",
      "2025-03-04T10:00:00.120+01:00 «orion» kernel: eth0 up",
      "<34>1 2025-03-04T10:00:00Z «orion» su - ID47 - failed",
      "mongodb://«orion»:27017,«orion»:27018/shop",
      "> Host: «orion»:8080",
      'DB_HOST=«orion» {"hostname":"«orion»","hosts":["«orion»"]} <host>«orion»</host>',
      "  - host: «orion»",
      "    server_name «orion» «orion»;",
      "[root@«orion» log]# psql -h «orion» shop",
      "node rabbit@«orion» down; denied for 'app'@'«orion»'",
      "getaddrinfo ENOTFOUND «orion»; Could not resolve host: «orion»",
      "Linux «orion» 6.1.0-18-amd64 #1 SMP",
      "connect from «orion»[192.0.2.7], then «orion»/192.0.2.7:9092 and «orion»:5432",
      "changed: [«orion»]",
      "«orion» ansible_port=22",
      "job of deploy@«orion» done",
      '{"host":{"name":"«orion»"}} Server=«orion»;Database=shop',
      "  server «orion» 192.0.2.7:80 check",
      "«orion»:/export /mnt nfs defaults",
      "//«orion»/share /mnt cifs defaults",
      "/export «orion»(rw,sync) «orion»(ro)",
      "  ProxyJump «orion»",
      "pool «orion» iburst",
      "  kdc = «orion»",
      "sentinel monitor shop «orion» 6379 2",
      "*.* @@«orion»:514",
      'action(type="omfwd" target="«orion»")',
      "server.1=«orion»:2888:3888",
      "Last login: Tue Mar  4 10:00:00 2025 from «orion»",
      "Warning: Permanently added '«orion»' (ED25519)",
      "scp -q shop.tgz «orion»:/tmp/",
      "Received: from «orion» (unknown)",
      "no ticket for host/«orion»@SHOP",
      "Successfully assigned shop/web-1 to «orion»",
      "«orion»,192.0.2.7 ssh-ed25519 AAAAC3",
      "copy \\\\«orion»\\share",
    ],
    [
      "http://localhost:8080/ and https://github.com/pat/shop",
      "Mar  4 10:00:00 INFO main: ready",
      "2025-03-04T10:00:00Z Reconciling shop: done",
      "No route to host: connect failed; Host key verification failed",
      "host=self.host hostname = socket.gethostname() host=$DB_HOST",
      "Server: nginx/1.22.1",
      "pool workers2 is full; mounted data2(rw)",
      "Encoder@5e91993f react@18.2.0 getty@tty1.service lock@2x.png",
      "containerd://0f3a9c file:///etc/hosts",
    ],
  );

export const hostsFileSamples = (): Samples =>
  samples(
    "host-9435ae8a7bfd",
    [
      "192.0.2.7\t«orion» «orion» # the build machine",
      "2001:db8::7 «orion»",
      '{"path":"/etc/hosts","content":"# Our machines\\n192.0.2.7 «orion»\\n"}',
    ],
    ["127.0.0.1 localhost ip6-localhost", "192.0.2.7 connection refused"],
  );

export const listSamples = (): Samples =>
  samples(
    "host-9435ae8a7bfd",
    [
      "- name: DB_HOST\n  value: «orion»\n- name: REGION\n  value: borealis",
      '[{"name":"DB_HOST","value":"«orion»"}]',
      "hosts:\n  - «orion»\n  - '«orion»:22'\nroles:\n  - borealis",
      '"hosts": [\n  "«orion»",\n  "«orion»"\n],',
      "id,hostname,site\n1,«orion»,borealis\n2,«orion»,borealis",
      " pid | client_hostname\n-----+-----\n  41 | «orion»\n(1 row)",
      "HOST       STATUS\n«orion»      up",
    ],
    ["hosts:\n  - name: borealis", "checking port, host, and disk\nfound aurora, borealis, and more"],
  );

export const endingSamples = (): Samples =>
  samples(
    "host-9435ae8a7bfd.domain-0f1b91af965a.invalid",
    [
      "lookup of «orion.example.com» failed, also as «ORION.EXAMPLE.COM».",
      "open /var/log/nginx/«orion.example.com»-access.log and «orion.example.com».crt",
      "SRV _ldap._tcp.«orion.example.com»",
    ],
    [
      "python setup.py install, from pypi.org",
      "at java.net.Socket.connect, org.example.internal.Pool, System.IO, com.example.io",
      "threading.local() /etc/rc.local .env.local java.home=/opt",
      "app.kubernetes.io/name=shop on kubernetes.default.svc.cluster.local",
    ],
  );
