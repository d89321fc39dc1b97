{{- /* helm upgrade --reuse-values from an older chart has no dashboard key. */}}
{{- if (.Values.dashboard).enabled -}}
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "isis.name" . }}-dashboard
  namespace: {{ .Values.dashboard.namespace | default .Release.Namespace | quote }}
  labels:
    {{- merge (include "isis.labels" . | fromYaml) (.Values.dashboard.labels | default dict) (dict "grafana_dashboard" "1") | toYaml | nindent 4 }}
data:
  isis-fabric.json: {{ .Files.Get "generated/dashboard.json" | toJson }}
{{- end }}
