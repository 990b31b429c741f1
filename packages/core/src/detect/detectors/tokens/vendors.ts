/**
 * Tokens that say who issued them: a rule's name, then its shapes (see `shape.ts`). Where two shapes start alike, the
 * longer prefix comes first.
 */
export const VENDOR_TOKENS = `
1password-token ops_eyJ{b100} A3-{u6}-{u5-11}-{u5}-{u5}-{u5}
adafruit-key aio_{a28}
adobe-secret p8e-{w32}
age-key AGE-SECRET-KEY-1{u58}
airtable-token pat{a14}.{h64}
alibaba-key LTAI{a12}
anthropic-key sk-ant-{w40}
apify-token apify_api_{a30}
artifactory-token AKCp{a60} cmVmdGtu{a50}
asaas-key $aact_{w40}
atlassian-token ATATT3{x100} ATCTT3{x100} ATBB{a28}
authress-key sc_{a5-30}.{a4-6}.acc{w11-33}.{e30} scauth_{a5-30}.{a4-6}.acc{w11-33}.{e30} authress_{a5-30}.{a4-6}.acc{w11-33}.{e30}
aws-key AKIA{u16} ASIA{u16} ABIA{u16} ACCA{u16} ABSK{b100} A3T{u17} da2-{a26} amzn.mws.{h8}-{h4}-{h4}-{h4}-{h12} bedrock-api-key-{b28}
azure-secret {x3}8Q~{x30} {x3}7Q~{x30} {a52}JQQJ9{a20} {a33}AzCa{a6} {a44}AzFu{a6} {b76}+ASt{b8} {b76}+ABa{b8} {b76}ACDb{b8} {b33}+ASb{b7} {b33}+AEh{b7} {b33}AIoT{b7} {b42}+ACR{b6} {a42}AzSe{a6}
braintree-token access_token$production\${a16}\${h32}
brevo-key xkeysib-{h64}-{a16} xsmtpsib-{h64}-{a16}
buildkite-token bkua_{a40} bkct_{x40}
circleci-token CCIPAT_{w40} CCIPRJ_{w40}
clickhouse-key 4b1d{a38}
clojars-token CLOJARS_{a60}
cloudflare-token cfk_{a40} cfut_{a40} cfat_{a40} cfast_{a40} cfoat_{x40} v1.0-{h24}-{h100}
contentful-token CFPAT-{w40}
crates-token cio{a32}
databricks-token dapi{h32}
defined-networking-key dnkey-{w70}
dependency-track-key odt_{w32}
digitalocean-token dop_v1_{h64} doo_v1_{h64} dor_v1_{h64}
discord-token M{n22-27}.{w6-7}.{w27} N{n22-27}.{w6-7}.{w27} O{n22-27}.{w6-7}.{w27}
discord-webhook discord.com/api/webhooks/{d16-22}/»{w40} discordapp.com/api/webhooks/{d16-22}/»{w40}
docker-token dckr_pat_{w24} dckr_oat_{w24} SWMTKN-1-{w50}
doppler-token dp.pt.{a40} dp.st.{x40} dp.ct.{a40} dp.sa.{a40} dp.scim.{a40} dp.audit.{a40}
dropbox-token sl.u.{w130} sl.B{w130} sl.A{w130}
duffel-token duffel_live_{e40} duffel_test_{e40}
dynatrace-token dt0c{d2}.{a24}.{a64} dt0s{d2}.{a8-24}.{a64}
easypost-key EZAK{a54} EZTK{a54}
facebook-token EAAA{a80} EAAB{a80} EAAC{a80} EAAD{a80} EAAE{a80} EAAF{a80} EAAG{a80} EAAM{a80}
figma-token figd_{w40}
firebase-key :APA91b»{w120}
firecrawl-key fc-{h32}
flutterwave-key FLWSECK-{w32} FLWSECK_TEST-{w12}
fly-token fo1_{w43} fm2_{b100} fm1r_{b100} fm1a_{b100}
frameio-token fio-u-{e64}
github-token ghp_{a30} gho_{a30} ghu_{a30} ghs_{a30} ghr_{a30} github_pat_{w60}
gitlab-token glpat-{x20} glptt-{w20} glrt-{x20} gldt-{w20} glcbt-{w20} gloas-{w40} glsoat-{w20} glagent-{w40} glft-{w20} GR1348941{w20} glffct-{w20} glimt-{w20} glwt-{w20} glrtr-{x20}
google-key AIza{w35} GOCSPX-{w28} ya29.{x30} 1//0{w40}
grafana-token glc_{b32} glsa_{a32}_{h8} eyJrIjoi{b60}
groq-key gsk_{a48}
harness-key pat.{w22}.{a24}.{a20} sat.{w22}.{a24}.{a20}
heroku-key HRKU-{w36}
hubspot-token pat-na1-{w36} pat-eu1-{w36}
huggingface-token hf_{a30} api_org_{a34}
infracost-key ico-{a32}
intra42-secret s-s4t2ud-{h64} s-s4t2af-{h64}
jina-key jina_{w60}
langsmith-key lsv2_pt_{w32} lsv2_sk_{w32}
linear-key lin_api_{a40} lin_oauth_{a40}
mailchimp-key {h32}-us{d1-3}
mailgun-key key-{h32}
mapbox-token sk.eyJ{x60} tk.eyJ{x60}
maxmind-key {w36}_mmk
netlify-token nfp_{a36}
newrelic-key NRAK-{u27} NRII-{w32} NRAA-{h27} NRIQ-{w32} NRRA-{h42} {a36}NRAL px-api-{h8}-{h4}-{h4}-{h4}-{h12} px-dep-{h8}-{h4}-{h4}-{h4}-{h12}
notion-token ntn_{a40} secret_{a43}
npm-token npm_{a36}
nuget-key oy2{a43}
nvidia-key nvapi-{w60}
openrouter-key sk-or-v1-{h64}
openai-key sk-proj-{w40} sk-svcacct-{w40} sk-admin-{w40} sk-{a32}
openshift-token sha256~{w43}
perplexity-key pplx-{a48}
pinecone-key pcsk_{w50}
plaid-token access-sandbox-{h8}-{h4}-{h4}-{h4}-{h12} access-development-{h8}-{h4}-{h4}-{h4}-{h12} access-production-{h8}-{h4}-{h4}-{h4}-{h12}
planetscale-token pscale_tkn_{x32} pscale_pw_{x32} pscale_oauth_{x32}
posthog-key phx_{a40}
postman-key PMAK-{h24}-{h34}
prefect-key pnu_{a36}
pulumi-token pul-{h40}
pypi-token pypi-AgE{w50}
readme-key rdme_{a70}
render-key rnd_{a28}
replicate-token r8_{a37}
rubygems-key rubygems_{h48}
salesforce-token {a15-18}!AQ{x80} {a15-18}!AR{x80} 5Aep861{x70}
scalingo-token tk-us-{w48}
sendgrid-key SG.{w20-24}.{w39}
sentry-token sntrys_{b40-400}_{b40} sntryu_{h64}
settlemint-token sm_pat_{a16} sm_aat_{a16} sm_sat_{a16}
shippo-token shippo_live_{h40} shippo_test_{h40}
shopify-token shpat_{h32} shpca_{h32} shppa_{h32} shpss_{h32}
slack-token xoxb-{w20} xoxp-{w20} xoxa-{w12} xoxr-{w12} xoxs-{w20} xoxc-{w20} xoxd-{x20} xoxe-{w20} xoxe.{x20} xapp-{e20} xoxo-{w20}
slack-webhook hooks.slack.com/services/{u8-14}/{u8-14}/»{a20} hooks.slack.com/workflows/{u8-14}/{u8-14}/{d10-24}/»{a20} hooks.slack.com/triggers/{u8-14}/{d10-24}/»{a20}
snyk-token snyk_uat.{x40}
sonar-token squ_{h40} sqp_{h40} sqa_{h40}
sourcegraph-token sgp_{w40}
square-token sq0atp-{w22} sq0csp-{w43} sq0atb-{w22} sq0csb-{w43} EAAAE{w59} EAAAl{w59}
stackhawk-key hawk.{w20}.{w20}
stripe-key sk_live_{a10} sk_test_{a10} rk_live_{a10} rk_test_{a10} whsec_{b24} sk_prod_{a10} rk_prod_{a10}
supabase-key sbp_{h40} sb_secret_{w24}
tailscale-key tskey-{w24}
tavily-key tvly-{w32}
teams-webhook /IncomingWebhook/»{e32}
telegram-token {d6-16}:AA{w32}
terraform-token {a14}.atlasv1.{e60}
thingsboard-token thingsboard.cloud/api/v1/»{a20}
twilio-key SK{h32}
typeform-token tfp_{w44}
vault-token hvs.{w24} hvb.{w24} hvr.{w24} s.{a24} b.AAAAAQ{w50}
vercel-token vcp_{a20} vci_{a20} vca_{a20} vcr_{a20} vck_{a20}
xai-key xai-{a70}
yandex-key AQVN{w35} y0_Ag{w40}
zapier-webhook hooks.zapier.com/hooks/catch/{d4-10}/»{a7}
`;

/** Hashes that can be attacked offline: `crypt`'s formats, Django's, Werkzeug's, LDAP's, PostgreSQL's and Windows's. */
export const PASSWORD_HASHES = `$2a\${d2}\${c53} $2b\${d2}\${c53} $2y\${d2}\${c53} $1\${c24} $5\${c44} $6\${c44} $y\${c44}
  $7\${c44} $8\${c44} $9\${c44} $apr1\${c24} $P\${c31} $H\${c31} $S\${c52} $argon2{a1-2}\${p4-40}\${p4-40}\${c24}
  $scrypt\${p4-40}\${c24} $pbkdf2{w0-10}\${c24} pbkdf2_sha{d1-3}\${c24} pbkdf2:sha{d3}:{c24} scrypt:{p4-20}\${c24}
  {SSHA}{b24} {SHA}{b24} {SSHA256}{b24} {SSHA512}{b24} {SMD5}{b20} SCRAM-SHA-256\${d1-8}:{b8-60}\${b20-60}:{b20}
  $krb5asrep\${d2}\${k64} $krb5tgs\${d2}\${k64} aad3b435b51404eeaad3b435b51404ee:»{h32}`;

/** A signed token has three parts and an encrypted one five. */
export const WEB_TOKENS = "eyJ{w8-2000}.{x16} v2.local.{x40} v4.local.{x40} v4.public.{x40}";

/** A private key's first line, encoded in Base64 once more, as a kubeconfig holds it. */
export const ENCODED_KEYS = `LS0tLS1CRUdJTiBQUklWQVRF{b40} LS0tLS1CRUdJTiBSU0EgUFJJVkFU{b40}
  LS0tLS1CRUdJTiBFQyBQUklWQVRF{b40} LS0tLS1CRUdJTiBPUEVOU1NIIFBS{b40}`;
