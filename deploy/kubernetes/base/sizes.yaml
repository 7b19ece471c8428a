# Every size, for native and JVM images alike.
#   heap            a worker: 64 MB, and 256 MB for each take at once (two, by the CPU limit)
#   memory request  the peak under load in docs/performance.md, rounded up
#   memory limit    the heap and 256 MB beside it; for pitch, 128 MB more for two ffmpegs
apiVersion: apps/v1
kind: Deployment
metadata: {name: alankar-ingest}
spec:
  template:
    spec:
      containers:
        - name: ingest
          args: [-Xmx384m]
          env:
            - {name: ALANKAR_UPLOADS_MAX_CONCURRENT, value: "128"}
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            limits: {cpu: "2", memory: 640Mi}
      volumes:
        # That many of the largest takes, and the largest archive. It is a volume of its own so
        # that a full one refuses uploads: a full emptyDir would have the pod evicted.
        - name: scratch
          ephemeral:
            volumeClaimTemplate:
              spec:
                accessModes: [ReadWriteOnce]
                resources:
                  requests: {storage: 32Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: alankar-pitch}
spec:
  template:
    spec:
      containers:
        - name: pitch
          args: [-Xmx576m]
          resources:
            requests: {cpu: "1", memory: 320Mi, ephemeral-storage: 2Gi}
            limits: {cpu: "2", memory: 960Mi}
      volumes:
        # ffmpeg (56 MB), and for each take its file (200 MB) and its decoded channels (600 MB).
        - {name: scratch, emptyDir: {sizeLimit: 2Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: alankar-alignment}
spec:
  template:
    spec:
      containers:
        - name: alignment
          args: [-Xmx576m]
          resources:
            requests: {cpu: "1", memory: 192Mi, ephemeral-storage: 64Mi}
            limits: {cpu: "2", memory: 832Mi}
      volumes:
        - {name: scratch, emptyDir: {sizeLimit: 64Mi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: alankar-scoring}
spec:
  template:
    spec:
      containers:
        - name: scoring
          args: [-Xmx576m]
          resources:
            requests: {cpu: "1", memory: 288Mi, ephemeral-storage: 64Mi}
            limits: {cpu: "2", memory: 832Mi}
      volumes:
        - {name: scratch, emptyDir: {sizeLimit: 64Mi}}
