apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata: {name: alankar}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: alankar}
  podMetricsEndpoints:
    - {port: management, path: /q/metrics, interval: 15s}
