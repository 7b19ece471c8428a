# Cases for `promtool test rules`. AlertsIT runs them, with the spec of alerts.yaml as rules.yaml.
rule_files: [rules.yaml]
evaluation_interval: 1m
tests:
  - name: a healthy system, and a queue that drains, raise nothing
    interval: 1m
    input_series:
      - {series: 'alankar_jobs{status="failed"}', values: 0x30}
      - {series: 'alankar_jobs{status="queued"}', values: 900-30x30}
      - {series: alankar_oldest_job_age_seconds, values: 600x30}
      - {series: alankar_outbox_rows, values: 3x30}
      - {series: 'alankar_queue_lag{topic="alankar.takes"}', values: 900-30x30}
      - {series: 'alankar_queue_lag{topic="alankar.contours"}', values: 0x30}
      - {series: 'alankar_stage_failures_total{stage="pitch",cause="io_error"}', values: 1 2x29}
      - {series: 'alankar_uploads_refused_total{cause="busy"}', values: 7x30}
    promql_expr_test:
      - {expr: 'count_over_time(ALERTS{alertstate="firing"}[30m])', eval_time: 30m, exp_samples: []}

  - name: a stage without workers
    interval: 1m
    input_series:
      - {series: 'alankar_queue_lag{topic="alankar.takes"}', values: 5x20}
      - {series: alankar_oldest_job_age_seconds, values: 0+60x20}
    alert_rule_test:
      - {alertname: AlankarStageStalled, eval_time: 9m}
      - alertname: AlankarStageStalled
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical, topic: alankar.takes}
            exp_annotations: {summary: The lag of alankar.takes is not falling.}
      - {alertname: AlankarTakesWaiting, eval_time: 15m}
      - alertname: AlankarTakesWaiting
        eval_time: 16m
        exp_alerts:
          - {exp_labels: {severity: warning}, exp_annotations: {summary: Takes wait too long.}}

  - name: a store is away once no ingest pod reaches it
    interval: 1m
    input_series:
      - {series: 'alankar_outbox_rows{pod="a"}', values: NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'alankar_outbox_rows{pod="b"}', values: 0 0 0 0 NaN NaN NaN}
      - {series: 'alankar_queue_lag{topic="alankar.takes"}', values: 0 NaN NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: AlankarDatabaseAway, eval_time: 5m}
      - alertname: AlankarDatabaseAway
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "PostgreSQL cannot be reached, and uploads are refused."}
      - {alertname: AlankarKafkaAway, eval_time: 5m}
      - alertname: AlankarKafkaAway
        eval_time: 6m
        exp_alerts:
          - {exp_labels: {severity: critical}, exp_annotations: {summary: Kafka cannot be reached.}}

  - name: a full disk, reported by two pods
    interval: 1m
    input_series:
      - {series: 'alankar_jobs{status="failed",pod="a"}', values: 0x12 1}
      - {series: 'alankar_jobs{status="failed",pod="b"}', values: 0x12 1}
      - {series: 'alankar_stage_failures_total{stage="pitch",cause="io_error"}', values: 1+1x13}
      - {series: 'alankar_uploads_refused_total{cause="disk_full"}', values: 0x12 1}
    alert_rule_test:
      - alertname: AlankarJobsParked
        eval_time: 13m
        exp_alerts:
          - {exp_labels: {severity: warning}, exp_annotations: {summary: Jobs are parked.}}
      - alertname: AlankarStageFailing
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: warning, stage: pitch, cause: io_error}
            exp_annotations: {summary: The pitch stage keeps failing with io_error.}
      - alertname: AlankarUploadsRefused
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: warning, cause: disk_full}
            exp_annotations: {summary: "Uploads are refused: disk_full."}

  - name: no ingest service
    interval: 1m
    input_series:
      - {series: 'alankar_jobs{status="failed"}', values: 0 stale}
    alert_rule_test:
      - alertname: AlankarIngestAway
        eval_time: 6m
        exp_alerts:
          - {exp_labels: {severity: critical}, exp_annotations: {summary: No ingest service reports.}}
