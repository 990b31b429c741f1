export const LOG = `2025-03-04 10:00:00 INFO  app.Auth - User alice logged in from 192.0.2.17
2025-03-04 10:00:01 WARN  app.Auth - Login failed: password=Tulip-Harbor-77
2025-03-04 10:00:02 INFO  app.Jobs - Job 1 done<=>2025-03-04 10:00:02 INFO  app.Jobs - Job 2 done
2025-03-04 10:00:05 ERROR app.Mail - No way to [bob@example.com] end-of-line42
java.io.IOException: closed
\tat app.Mail.send(Mail.java:7)
2025-03-04 10:00:09 INFO  app.Jobs - Still using Tulip-Harbor-77
`;
