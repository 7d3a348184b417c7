# Alerts for Apikee. `critical` means that callers are affected now; `warning` can wait for the morning.
# They expect a scrape job named `apikee`, at least every 30 seconds.
groups:
  - name: apikee
    rules:
      - alert: ApikeeDown
        expr: absent(up{job="apikee"} == 1)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No Apikee node answers Prometheus.
          description: >-
            Guarded APIs are failing open or answering 503, as their failOpen option says. Start a node, and read its
            log if it stops again. If /healthz answers, compare the scrape's token with APIKEE_METRICS_TOKEN.

      - alert: ApikeeNodeDown
        expr: up{job="apikee"} == 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: The Apikee node {{ $labels.instance }} does not answer Prometheus.
          description: >-
            Read its log and start it again, or take it off the list of targets. See that the load balancer
            has stopped sending to it.

      - alert: ApikeeNodeRestarting
        expr: changes(process_start_time_seconds{job="apikee"}[30m]) >= 3
        labels:
          severity: warning
        annotations:
          summary: The Apikee node {{ $labels.instance }} has restarted {{ $value }} times in 30 minutes.
          description: >-
            Read the end of its log before a restart. If there is no error, look for the system's
            out-of-memory killer, or for a liveness probe on /readyz that should be on /healthz.

      - alert: ApikeeDatabaseUnavailable
        expr: apikee_database_up == 0 unless apikee_disk_full == 1
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: The Apikee node {{ $labels.instance }} cannot use its database.
          description: >-
            It can decide no check. /readyz on that node names the cause, and `apikee doctor` says how to mend it.
            The node recovers without a restart.

      - alert: ApikeeDiskFull
        expr: apikee_disk_full == 1
        labels:
          severity: critical
        annotations:
          summary: The disk of Apikee's database is full, as {{ $labels.instance }} sees it.
          description: >-
            Nothing can be counted or changed. Enlarge the disk or free space on it, but delete none of PostgreSQL's
            own files. Then lower APIKEE_LOG_RETENTION_DAYS.

      - alert: ApikeeDiskFilling
        expr: >-
          apikee_data_disk_free_bytes < 2^30
          or predict_linear(apikee_data_disk_free_bytes[6h], 24 * 3600) < 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: The data disk of {{ $labels.instance }} has less than 1 GiB left, or will be full within a day.
          description: >-
            Enlarge the disk, or lower APIKEE_LOG_RETENTION_DAYS: the request log is most of the data.

      - alert: ApikeeSheddingChecks
        expr: rate(apikee_shed_checks_total[2m]) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} is turning away {{ $value | humanize }} checks a second."
          description: >-
            Their callers get 503. Look in the dashboard for a client that floods, and limit or suspend it. If the
            traffic is ordinary, turn on leases in the apps, or give the database more CPU and a faster disk.

      - alert: ApikeeSlowChecks
        expr: rate(apikee_validation_batch_seconds_total[5m]) / rate(apikee_validation_batches_total[5m]) > 0.1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: The database takes {{ $value | humanizeDuration }} for a batch of checks from {{ $labels.instance }}.
          description: >-
            Guarded requests wait at least that long. Look at the database's CPU, its disk's time to sync, the
            network to it and to any synchronous standby, and long transactions in pg_stat_activity.

      - alert: ApikeeNodeBusy
        expr: nodejs_eventloop_lag_p99_seconds{job="apikee"} > 0.25
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: Work on {{ $labels.instance }} waits up to {{ $value | humanizeDuration }} for the CPU.
          description: >-
            A node uses one core. See that it is not throttled or swapping, then add a node.

      - alert: ApikeeServerErrors
        expr: sum without (status) (increase(apikee_http_responses_total{status=~"5.."}[5m])) >= 5
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} keeps answering 5xx on its {{ $labels.surface }} routes."
          description: >-
            Its log has a line at the level `error` for each. A 503 is an overload or the database. A 500 is a fault
            in Apikee: report it with those lines.

      - alert: ApikeeJobsFailing
        expr: increase(apikee_job_failures_total[90m]) >= 2
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Background jobs on {{ $labels.instance }} have failed repeatedly in the last 90 minutes.
          description: >-
            Statistics, fraud rules, webhooks or the pruning of logs may be behind. Search its log for "A background
            job failed", which names the job and the cause. Jobs catch up by themselves once it is mended.

      - alert: ApikeeWebhooksFailing
        expr: >-
          sum by (job) (increase(apikee_webhook_attempts_total{result="failed"}[1h])) >= 5
          and sum by (job) (increase(apikee_webhook_attempts_total{result="failed"}[1h]))
          > sum by (job) (increase(apikee_webhook_attempts_total{result="delivered"}[1h]))
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: Most of the last hour's webhook calls failed.
          description: >-
            Each team's overview in the dashboard lists its failing webhooks, with their answers. If all fail, check
            the nodes' DNS and outbound firewall. Deliveries are retried for about three days.
