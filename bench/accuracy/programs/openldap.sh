# debian: slapd ldap-utils
mkdir data
cat >slapd.conf <<END
include /etc/ldap/schema/core.schema
modulepath /usr/lib/ldap
moduleload back_mdb
database mdb
directory data
suffix dc=example,dc=com
rootdn cn=admin,dc=example,dc=com
rootpw "$PASSWORD_ROOT"
END
slapd -f slapd.conf -h "ldap://127.0.0.1:$PORT_LDAP" -d config,packets,stats &>"$LOGS/slapd.log" &
await "$PORT_LDAP"
login=(-x -H "ldap://127.0.0.1:$PORT_LDAP" -D cn=admin,dc=example,dc=com -w "$PASSWORD_ROOT")

ldapadd -v "${login[@]}" &>"$LOGS/ldapadd.log" <<END
dn: dc=example,dc=com
objectClass: dcObject
objectClass: organization
o: Example

dn: cn=ann,dc=example,dc=com
objectClass: person
sn: Example
userPassword: $PASSWORD_ENTRY
END
ldapsearch "${login[@]}" -b dc=example,dc=com >"$LOGS/ldapsearch.log"
