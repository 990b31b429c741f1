/** The ports of common services. Round numbers such as 3000 are left out, since they are as often an amount. */
export const SERVICE_PORTS: readonly number[] = [
  22, 25, 53, 80, 389, 443, 465, 587, 636, 993, 1433, 1521, 1883, 2049, 2181, 2379, 2380, 3128, 3306, 3389, 4222, 5044,
  5432, 5601, 5671, 5672, 6379, 6432, 6443, 8020, 8080, 8081, 8443, 9042, 9090, 9092, 9093, 9100, 9200, 9300, 10250,
  11211, 26379, 27017,
];
