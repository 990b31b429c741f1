// Which names say nothing about whose log this is.
import { wordSet } from "../../patterns.ts";

type Words = () => ReadonlySet<string>;

/** Endings that make a dotted name a host's wherever it stands: hardly any file, class or property ends so. */
export const PLAIN_ENDINGS: Words =
  wordSet(`com net org edu gov mil biz io co eu uk de fr nl ch se dk fi cz sk hu ro bg gr pt es ru
ua tr cn jp kr tw hk sg au nz za br mx ar cl ca us il ie be xyz cloud tech`);

/** Endings of private networks. Code has them too, as in `threading.local`. */
export const PRIVATE_ENDINGS: Words = wordSet("internal local lan corp intranet intra localdomain arpa");

/** Endings that are also words or files' endings. They count only in a name that looks like a host's, or in a host's place. */
export const DOUBTFUL_ENDINGS: Words =
  wordSet(`ai app at dev it me no online site store example test lab loc dmz int home private
priv consul svc prod`);

/** Where a registry sells names one level further down, as in `example.co.uk`. */
export const SECOND_LEVELS: Words = wordSet("co com org net ac gov edu ne or");

/** Software projects, standards, registries and large services. They and every name under them stay. */
export const WELL_KNOWN: Words =
  wordSet(`google.com googleapis.com gstatic.com googlebot.com googleusercontent.com gmail.com youtube.com
android.com chromium.org gcr.io pkg.dev go.dev golang.org gopkg.in uber.org grpc.io microsoft.com microsoftonline.com windows.com
windowsupdate.com office.com office365.com outlook.com live.com bing.com msn.com hotmail.com asp.net nuget.org apple.com
icloud.com amazon.com aws.com facebook.com instagram.com twitter.com x.com t.co linkedin.com yahoo.com yandex.com yandex.ru
baidu.com duckduckgo.com wikipedia.org reddit.com stackoverflow.com github.com githubusercontent.com ghcr.io gitlab.com
bitbucket.org sourceforge.net sf.net launchpad.net docker.com docker.io quay.io containerd.io opencontainers.org kubernetes.io
k8s.io x-k8s.io helm.sh istio.io cncf.io coreos.com cert-manager.io openshift.io etcd.io envoyproxy.io traefik.io prometheus.io
grafana.com opentelemetry.io elastic.co hashicorp.com terraform.io ansible.com jenkins.io npmjs.com npmjs.org yarnpkg.com
nodejs.org socket.io python.org pypi.org pythonhosted.org pypa.io anaconda.org readthedocs.io readthedocs.org djangoproject.com
rubygems.org ruby-lang.org rust-lang.org crates.io php.net packagist.org perl.org cpan.org java.com java.net openjdk.org
oracle.com sun.com maven.org gradle.org spring.io springframework.org hibernate.org eclipse.org jboss.org slf4j.org jcp.org
apache.org nginx.org nginx.com haproxy.org postgresql.org mysql.com mariadb.org mariadb.com mongodb.com mongodb.org redis.io
sqlite.org rabbitmq.com erlang.org postfix.org dovecot.org exim.org samba.org isc.org rsyslog.com openssh.com openssh.org
libssh.org openssl.org openvpn.net openldap.org curl.se haxx.se git-scm.com gnu.org fsf.org kernel.org freedesktop.org
systemd.io gnome.org kde.org mozilla.org mozilla.com debian.org ubuntu.com canonical.com redhat.com fedoraproject.org centos.org
rockylinux.org almalinux.org suse.com opensuse.org archlinux.org alpinelinux.org freebsd.org openbsd.org ntp.org nist.gov
w3.org ietf.org iana.org rfc-editor.org unicode.org schema.org json-schema.org xmlsoap.org oasis-open.org openxmlformats.org
yaml.org opensource.org creativecommons.org mitre.org root-servers.net letsencrypt.org digicert.com cloudflare.com jsdelivr.net
unpkg.com jquery.com stripe.com paypal.com twilio.com sendgrid.com sendgrid.net sentry.io datadoghq.com newrelic.com
pagerduty.com openai.com ibm.com intel.com amd.com nvidia.com cisco.com vmware.com dell.com hp.com adobe.com in-addr.arpa
ip6.arpa docker.internal google.internal containers.internal`);

/** Services that give each customer a name. The service's own names stay, and a customer's go. */
export const PROVIDERS: Words =
  wordSet(`amazonaws.com cloudfront.net elasticbeanstalk.com awsapps.com azure.com azure.net windows.net
azurewebsites.net azurecr.io azmk8s.io onmicrosoft.com sharepoint.com visualstudio.com appspot.com run.app gserviceaccount.com
firebaseio.com herokuapp.com github.io gitlab.io netlify.app vercel.app pages.dev workers.dev digitaloceanspaces.com
ondigitalocean.com mongodb.net slack.com atlassian.net atlassian.com okta.com auth0.com zendesk.com salesforce.com force.com
service-now.com myshopify.com snowflakecomputing.com zoom.us jfrog.io ngrok.io wordpress.com wordpress.org`);

/** These names stay, but not those under them: a test system has real hosts under the domains for documentation. */
export const FIXED_NAMES: Words =
  wordSet(`example.com example.org example.net www.example.com www.example.org www.example.net home.arpa
cluster.local svc.cluster.local default.svc.cluster.local kubernetes.default kubernetes.default.svc
kubernetes.default.svc.cluster.local localhost.localdomain localhost4.localdomain4 localhost6.localdomain6`);

/** What stands where a host's name would, and is none. */
export const NO_HOST: Words =
  wordSet(`localhost localhost4 localhost6 localdomain broadcasthost loopback local ip6-localhost
ip6-loopback ip6-localnet ip6-mcastprefix ip6-allnodes ip6-allrouters ip6-allhosts unknown none null nil undefined true false
yes no on off not n na any all auto default string str required optional invalid empty unset host hosts hostname name fqdn
domain ip address unix tcp udp http https redacted files dns trace debug info notice warn warning error err crit critical
fatal severe utc gmt am pm`);

/** What machines and services are called everywhere, and what a log also uses for something else. */
export const ROLES: Words =
  wordSet(`www www2 ftp ssh sftp dns ns ns1 ns2 mx mx1 mx2 pop pop3 ntp vpn cdn db sql sso git svn ci lb fw gw
nas nfs dc ad adfs idp mq es k8s kube svc s3 ec2 ecr dkr rds sts sqs sns iam kms elb eks ssm dynamodb lambda blob compute dualstack
management graph hooks docs doc help assets img images media mirror repo apt yum npm pypi maven nexus artifactory vault consul
nomad etcd rabbit rabbitmq memcached minio keycloak sentry splunk logstash influxdb clickhouse cassandra solr traefik envoy
jira confluence intranet extranet webmail autodiscover relay edge origin bastion jump router firewall printer laptop desktop
workstation slave replica standby secondary leader follower broker collector monitor monitoring stats staging qa uat sandbox beta
alpha canary mobile cloud corp office lan wan dmz site example
myhost somehost yourhost ipv4 ipv6 inet inet6 eth0 tls ssl auto east west north south eu us uk dynamic dsl
ingress egress checkout pay report finance crm erp chat video calendar drive smtpd stable pam pve realm`);

/** How the packages of Java and its like start. */
export const PACKAGE_ROOTS: Words = wordSet(
  "com org net io edu de uk java javax jakarta jdk sun android androidx scala kotlin akka system microsoft",
);

/** How the names of objects in code start. */
export const CODE_ROOTS: Words = wordSet(
  "self this args opts options config cfg conf ctx req request settings process os sys window",
);
