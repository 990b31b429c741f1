# debian: default-jdk-headless libhttpclient-java
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
cat >App.java <<'END'
import java.util.*;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.entity.StringEntity;
import org.apache.http.impl.client.HttpClients;

public class App {
  record Login(String user, String password) {}

  public static void main(String[] arguments) throws Exception {
    var post = new HttpPost("http://127.0.0.1:" + System.getenv("PORT_WEB") + "/soap");
    post.addHeader("X-Auth-Token", System.getenv("TOKEN_HEADER"));
    post.setEntity(new StringEntity("<Login>\n<User>ann</User>\n<Password><![CDATA[" + System.getenv("PASSWORD_SOAP") + "]]></Password>\n</Login>"));
    HttpClients.createDefault().execute(post).getEntity().getContent().readAllBytes();
    System.out.println(new Login("ann", System.getenv("PASSWORD_RECORD")));
    System.out.println("sent " + Arrays.toString(("user=ann&password=" + System.getenv("TOKEN_BYTES")).getBytes()));
    var settings = new Properties();
    settings.put("spring.datasource.password", System.getenv("PASSWORD_PROPERTY"));
    settings.store(System.out, "settings");
    settings.storeToXML(System.out, "settings");
    java.sql.DriverManager.getConnection("jdbc:none://db.example.com;user=shop;password=" + System.getenv("TOKEN_JDBC"));
  }
}
END
logging=-Dorg.apache.commons.logging
java -cp "$(printf '/usr/share/java/%s.jar:' httpclient httpcore commons-logging commons-codec)" \
  $logging.Log=org.apache.commons.logging.impl.SimpleLog $logging.simplelog.showdatetime=true $logging.simplelog.defaultlog=debug \
  -XshowSettings:properties "-Djavax.net.ssl.keyStorePassword=$PASSWORD_STORE" App.java &>"$LOGS/app.log" || true
