apiVersion: v1
kind: Service
metadata:
  name: alankar
  labels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: ingest}
spec:
  selector: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: ingest}
  ports:
    - {name: http, port: 80, targetPort: http}
