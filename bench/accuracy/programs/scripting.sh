# debian: php-cli ruby libwww-perl libdbd-sqlite3-perl
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"

php -n &>"$LOGS/php.log" <<'END' || true
<?php
$settings = ["host" => "db.example.com", "password" => getenv("PASSWORD_PHP")];
print_r($settings);
var_dump($settings);
echo "session ", serialize($settings), "\ncookie ", base64_encode(serialize($settings)), "\n";
function authenticate($user, $password) { debug_print_backtrace(); throw new Exception("locked"); }
authenticate("ann", getenv("PASSWORD_TRACE"));
END

ruby -rnet/http -rlogger -ryaml &>"$LOGS/ruby.log" <<'END'
http = Net::HTTP.new("127.0.0.1", ENV["PORT_WEB"])
http.set_debug_output($stdout)
request = Net::HTTP::Post.new("/session")
request.basic_auth("shop", ENV["PASSWORD_BASIC"])
request.set_form_data("user[name]" => "ann", "user[password]" => ENV["PASSWORD_FORM"])
http.request(request)
Logger.new($stdout).info(Struct.new(:user, :secret_key).new("ann", ENV["TOKEN_STRUCT"]))
puts({ smtp: { password: ENV["AWKWARD_YAML"] } }.to_yaml)
END

perl -MDBI -MLWP::UserAgent -MData::Dumper &>"$LOGS/perl.log" <<'END'
my $db = DBI->connect("dbi:SQLite::memory:");
$db->do("CREATE TABLE users (name, password)");
$db->trace(2);
$db->prepare("UPDATE users SET password = ? WHERE name = ?")->execute($ENV{PASSWORD_BOUND}, "ann");
print Dumper(LWP::UserAgent->new->get("http://127.0.0.1:$ENV{PORT_WEB}/", "X-Api-Key" => $ENV{TOKEN_PERL})->request);
END
