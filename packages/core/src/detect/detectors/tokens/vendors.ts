/**
 * Tokens that say who issued them: a rule's name, then its shapes (see `shape.ts`). Where two shapes start alike, the
 * longer prefix comes first.
 */
export const VENDOR_TOKENS = `
1password-token ops_eyJ{b100}
adafruit-key aio_{a28}
adobe-secret p8e-{w32}
age-key AGE-SECRET-KEY-1{u58}
alibaba-key LTAI{a12}
anthropic-key sk-ant-{w40}
apify-token apify_api_{a30}
artifactory-token AKCp{a60} cmVmdGtu{a50}
asaas-key $aact_{w40}
atlassian-token ATATT3{x100} ATCTT3{x100} ATBB{a28}
aws-key AKIA{u16} ASIA{u16} ABIA{u16} ACCA{u16} ABSK{b100}
azure-secret {x3}8Q~{x30} {x3}7Q~{x30} {a52}JQQJ9{a20}
braintree-token access_token$production\${a16}\${h32}
brevo-key xkeysib-{h64}-{a16} xsmtpsib-{h64}-{a16}
buildkite-token bkua_{a40} bkct_{x40}
circleci-token CCIPAT_{w40} CCIPRJ_{w40}
clojars-token CLOJARS_{a60}
contentful-token CFPAT-{w40}
databricks-token dapi{h32}
digitalocean-token dop_v1_{h64} doo_v1_{h64} dor_v1_{h64}
discord-webhook discord.com/api/webhooks/{d16-22}/»{w40} discordapp.com/api/webhooks/{d16-22}/»{w40}
docker-token dckr_pat_{w24} dckr_oat_{w24} SWMTKN-1-{w50}
doppler-token dp.pt.{a40} dp.st.{x40} dp.ct.{a40} dp.sa.{a40}
dropbox-token sl.u.{w130} sl.B{w130}
duffel-token duffel_live_{w40} duffel_test_{w40}
dynatrace-token dt0c01.{a24}.{a64} dt0s01.{a8-24}.{a64}
easypost-key EZAK{a54} EZTK{a54}
facebook-token EAAA{a80} EAAB{a80} EAAC{a80} EAAD{a80} EAAE{a80} EAAF{a80} EAAG{a80} EAAM{a80}
figma-token figd_{w40}
firebase-key :APA91b»{w120}
flutterwave-key FLWSECK-{w32} FLWSECK_TEST-{w12}
fly-token fo1_{w43} fm2_{b100} fm1r_{b100}
frameio-token fio-u-{w64}
github-token ghp_{a30} gho_{a30} ghu_{a30} ghs_{a30} ghr_{a30} github_pat_{w60}
gitlab-token glpat-{x20} glptt-{w20} glrt-{x20} gldt-{w20} glcbt-{w20} gloas-{w40} glsoat-{w20} glagent-{w40} glft-{w20} GR1348941{w20}
google-key AIza{w35} GOCSPX-{w28} ya29.{x30} 1//0{w40}
grafana-token glc_{b32} glsa_{a32}_{h8} eyJrIjoi{b60}
groq-key gsk_{a48}
heroku-key HRKU-{w36}
hubspot-token pat-na1-{w36} pat-eu1-{w36}
huggingface-token hf_{a30} api_org_{a34}
langsmith-key lsv2_pt_{w32} lsv2_sk_{w32}
linear-key lin_api_{a40} lin_oauth_{a40}
mailchimp-key {h32}-us{d1-2}
mailgun-key key-{h32}
mapbox-token sk.eyJ{x60}
netlify-token nfp_{a36}
newrelic-key NRAK-{u27} NRII-{w32} NRAA-{h27}
notion-token ntn_{a40} secret_{a43}
npm-token npm_{a36}
nuget-key oy2{a43}
nvidia-key nvapi-{w60}
openrouter-key sk-or-v1-{h64}
openai-key sk-proj-{w40} sk-svcacct-{w40} sk-admin-{w40} sk-{a32}
perplexity-key pplx-{a48}
pinecone-key pcsk_{w50}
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
sendgrid-key SG.{w20-24}.{w39}
sentry-token sntrys_{b40-400}_{b40} sntryu_{h64}
shippo-token shippo_live_{h40} shippo_test_{h40}
shopify-token shpat_{h32} shpca_{h32} shppa_{h32} shpss_{h32}
slack-token xoxb-{w20} xoxp-{w20} xoxa-{w20} xoxr-{w20} xoxs-{w20} xoxc-{w20} xoxd-{x20} xoxe-{w20} xoxe.{x20} xapp-{w20}
slack-webhook hooks.slack.com/services/{u8-14}/{u8-14}/»{a20} hooks.slack.com/workflows/{u8-14}/{u8-14}/{d10-24}/»{a20} hooks.slack.com/triggers/{u8-14}/{d10-24}/»{a20}
snyk-token snyk_uat.{x40}
sonar-token squ_{h40} sqp_{h40} sqa_{h40}
sourcegraph-token sgp_{w40}
square-token sq0atp-{w22} sq0csp-{w43}
stripe-key sk_live_{a16} sk_test_{a16} rk_live_{a16} rk_test_{a16} whsec_{b24}
supabase-key sbp_{h40} sb_secret_{w24}
tailscale-key tskey-{w24}
teams-webhook /IncomingWebhook/»{h32}
telegram-token {d8-10}:AA{w32}
terraform-token {a14}.atlasv1.{w60}
typeform-token tfp_{w44}
vault-token hvs.{w24} hvb.{w24} hvr.{w24}
xai-key xai-{a70}
yandex-key AQVN{w35} y0_Ag{w40}
zapier-webhook hooks.zapier.com/hooks/catch/{d4-10}/»{a7}
`;

/** Hashes that can be attacked offline: `crypt`'s formats, Django's, Werkzeug's, LDAP's, PostgreSQL's and Windows's. */
export const PASSWORD_HASHES = `$2a\${d2}\${c53} $2b\${d2}\${c53} $2y\${d2}\${c53} $1\${c24} $5\${c44} $6\${c44} $y\${c44}
  $7\${c44} $8\${c44} $9\${c44} $apr1\${c24} $P\${c31} $H\${c31} $S\${c52} $argon2{a1-2}\${p4-40}\${p4-40}\${c24}
  $scrypt\${p4-40}\${c24} $pbkdf2{w0-10}\${c24} pbkdf2_sha{d1-3}\${c24} pbkdf2:sha{d3}:{c24} scrypt:{p4-20}\${c24}
  {SSHA}{b24} {SHA}{b24} {SSHA256}{b24} {SSHA512}{b24} {SMD5}{b20} SCRAM-SHA-256\${d1-8}:{b8-60}\${b20-60}:{b20}
  aad3b435b51404eeaad3b435b51404ee:»{h32}`;

/** A signed token has three parts and an encrypted one five. */
export const WEB_TOKENS = "eyJ{w8-2000}.{x16} v2.local.{x40} v4.local.{x40} v4.public.{x40}";

/** A private key's first line, encoded in Base64 once more, as a kubeconfig holds it. */
export const ENCODED_KEYS = `LS0tLS1CRUdJTiBQUklWQVRF{b40} LS0tLS1CRUdJTiBSU0EgUFJJVkFU{b40}
  LS0tLS1CRUdJTiBFQyBQUklWQVRF{b40} LS0tLS1CRUdJTiBPUEVOU1NIIFBS{b40}`;
