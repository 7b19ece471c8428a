# Set the controller to stream request bodies, and to allow ones as large as an archive (4 GB).
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: alankar}
spec:
  tls:
    - {hosts: [auditions.example.org], secretName: alankar-tls}
  rules:
    - host: auditions.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: alankar, port: {name: http}}
