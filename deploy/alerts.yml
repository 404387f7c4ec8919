# Prometheus rules for a scrape job named ost-portal. See docs/deployment.md.
groups:
  - name: ost-portal
    rules:
      - alert: WebProcessDown
        expr: up{job="ost-portal"} == 0
        for: 1m
      - alert: DatabaseDown
        expr: ost_database_up == 0
        for: 1m
      - alert: NoWorker
        expr: max(ost_workers) == 0
        for: 1m
        annotations:
          summary: Gates are not closed and auctions not cleared. Start a worker, or read its log.
      - alert: JobsWait
        expr: max(ost_job_wait_seconds) > 120
      - alert: JobFailed
        expr: max(ost_jobs_failed) > 0
        annotations:
          summary: Staff decide at /operator/jobs.
      - alert: MailDelayed
        expr: max(ost_mail_delayed) > 0
        for: 15m
      - alert: RequestsFail
        expr: sum(rate(ost_http_request_seconds_count{status=~"5.."}[5m])) > 0.01 * sum(rate(ost_http_request_seconds_count[5m]))
        for: 5m
      - alert: PoolExhausted
        expr: ost_pool_waiting > 0
        for: 2m
