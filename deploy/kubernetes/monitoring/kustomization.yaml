# For the Prometheus operator, and a Grafana that loads dashboards from labelled ConfigMaps.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - scraping.yaml
  - alerts.yaml
configMapGenerator:
  - name: alankar-dashboard
    files:
      - alankar-dashboard.json
generatorOptions:
  disableNameSuffixHash: true
  labels: {grafana_dashboard: "1"}
