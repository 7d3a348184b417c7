# Merge this into your own configuration. The rules expect the job to be named `apikee`.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - apikee.rules.yml

scrape_configs:
  - job_name: apikee
    authorization:
      # Holds the value of APIKEE_METRICS_TOKEN.
      credentials_file: apikee.token
    static_configs:
      # Every node by its own address, not the load balancer: each counts only for itself.
      - targets: ["127.0.0.1:3000"]
