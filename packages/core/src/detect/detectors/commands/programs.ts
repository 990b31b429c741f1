/** Where a command takes a secret. Long flags with a secret's name, such as `--password`, need no entry. */
export interface Command {
  /** The programs' names. */
  readonly names: string;
  /** The entry applies only after one of these arguments. */
  readonly after?: string;
  /** Flags whose value is the secret, as the next argument or attached. */
  readonly flags?: string;
  /** Flags that take the secret only attached: after `mysql -p`, the next word is a database. */
  readonly attached?: string;
  /** Flags whose value is a user, one of `:%/`, and the secret. */
  readonly logins?: string;
  /** Arguments that the secret follows, each with how many places after it stands: `add_user:2`. */
  readonly words?: string;
  /** Other flags that take the next argument, which then does not count as one of those places. */
  readonly valued?: string;
  /** The secret is the last operand, given at least this many. */
  readonly last?: number;
}

export function commands(): readonly Command[] {
  return [
    {
      names: `mysql mysqldump mysqladmin mysqlimport mysqlcheck mysqlshow mysqlpump mysqlbinlog mysqlsh mysqlslap
        mysql_upgrade mariadb mariadb-dump mariadb-admin mariabackup xtrabackup innobackupex`,
      attached: "-p",
    },
    { names: "mysqladmin mariadb-admin", words: "password:1" },
    { names: "7z 7za 7zr 7zz rar unrar", attached: "-p -hp" },
    {
      names: `sshpass mongo mongosh mongodump mongorestore mongoexport mongoimport mongostat mongotop cqlsh cypher-shell
        beeline hdbsql mydumper myloader couchbase-cli cbbackupmgr rabbitmqadmin useradd usermod ncftpget ncftpput
        ncftp racadm esxcli psexec psexec64 rdesktop evil-winrm crackmapexec netexec iscsi-ls sqlline jfrog twine
        ossutil vboxmanage-guest wlst asadmin add-user.sh jboss-cli.sh`,
      flags: "-p",
    },
    {
      names: "docker podman buildah skopeo nerdctl helm oras crane cosign oc az cf fly argocd regctl",
      after: "login",
      flags: "-p",
    },
    { names: "skopeo podman buildah", logins: "--creds --src-creds --dest-creds" },
    { names: "cf", words: "auth:2" },
    {
      names: "sqlcmd osql bcp isql tsql mssql-cli ipmitool mosquitto_pub mosquitto_sub zip unzip zipcloak",
      flags: "-P",
    },
    { names: "redis-cli valkey-cli keydb-cli redis-benchmark", flags: "-a", words: "AUTH:1 auth:1" },
    {
      names:
        "ldapsearch ldapadd ldapmodify ldapdelete ldapwhoami ldapcompare ldapmodrdn ldappasswd dsconf ipa-getkeytab",
      flags: "-w",
    },
    { names: "ldappasswd slappasswd", flags: "-s -a" },
    { names: "vsql nodetool nzsql plink pscp psftp putty", flags: "-pw -w" },
    { names: "curl", logins: "-u --user -U --proxy-user -E --cert -su -sSu -ku -fsSu -sku" },
    { names: "http https xh ab hey", logins: "-a --auth -A -P" },
    { names: "etcdctl lftp", logins: "-u --user" },
    { names: "smbclient rpcclient smbget smbcacls winexe samba-tool net wbinfo", logins: "-U --user" },
    { names: "snmpwalk snmpget snmpset snmpbulkwalk snmpgetnext snmptrap snmptable", flags: "-c -A -X" },
    { names: "openssl", after: "enc aes-256-cbc aes-128-cbc des3", flags: "-k -K" },
    { names: "openssl", after: "passwd", last: 2 },
    { names: "ssh-keygen", flags: "-N -P" },
    { names: "keytool", flags: "-new" },
    { names: "security", after: "unlock-keychain create-keychain import set-key-partition-list", flags: "-p -P" },
    { names: "security", after: "set-key-partition-list", flags: "-k" },
    { names: "security", after: "add-generic-password add-internet-password", flags: "-w" },
    { names: "htpasswd", after: "-b -bc -cb -bB -Bb -Bbc -bcB -cbB -bBc -nb -bn -nbB -Bbn -bnB -nBb -bm -bs", last: 2 },
    { names: "mosquitto_passwd", after: "-b", last: 3 },
    { names: "rabbitmqctl", words: "add_user:2 change_password:2 authenticate_user:2" },
    { names: "wpa_passphrase", last: 2 },
    { names: "mc mcli", after: "alias host user", last: 6 },
    { names: "vault bao", words: "login:1 unseal:1" },
    { names: "net", after: "user", words: "user:2" },
    { names: "net", after: "use", last: 3 },
    { names: "cmdkey xfreerdp wfreerdp signtool", attached: "/pass: /p:" },
    { names: "signtool schtasks wmic", flags: "/p /rp /RP /P" },
    { names: "nuget", flags: "-k", words: "setapikey:1 setApiKey:1" },
    { names: "iscsiadm", after: "node.session.auth.password node.session.auth.password_in", flags: "-v" },
    { names: "gh", after: "secret", flags: "-b --body" },
    { names: "aws", after: "SecureString", flags: "--value" },
    { names: "az", after: "secret", flags: "--value" },
    { names: "gitlab-runner", after: "register", flags: "-r -t" },
    { names: "dscl", words: "-passwd:2" },
    { names: "qpdf", words: "--encrypt:1 --encrypt:2" },
    { names: "k3s rke2", after: "agent server", flags: "-t" },
    { names: "cargo", words: "login:1", valued: "--registry" },
    { names: "check_snmp", flags: "-C -A -X" },
    { names: "steamcmd steamcmd.sh", words: "+login:2" },
    { names: "dtexec", flags: "/DECRYPT /Decrypt /decrypt /De /DE" },
    { names: "psae psdmtx pside", flags: "-CP" },
    { names: "kadmin", flags: "-w" },
    { names: "splunk", logins: "-auth" },
    { names: "radtest", last: 5 },
    { names: "x11vnc", flags: "-storepasswd" },
    { names: "snyk", words: "auth:1" },
    { names: "ngrok", words: "authtoken:1 add-authtoken:1" },
    { names: "sqlplus rman expdp impdp sqlldr dgmgrl", logins: "*" },
  ];
}
