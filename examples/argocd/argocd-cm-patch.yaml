# kubectl -n argocd patch configmap argocd-cm --patch-file argocd-cm-patch.yaml
# This is a patch. Applying it would drop the rest of Argo CD's settings.
apiVersion: v1
kind: ConfigMap
metadata:
  name: argocd-cm
data:
  # Both kinds have the same conditions, so one script serves both.
  resource.customizations.health.isisfabric.io_IsisFabric: &health |
    local status = obj.status or {}
    local conditions = {}
    for _, condition in ipairs(status.conditions or {}) do
      conditions[condition.type] = condition
    end
    local function holds(name)
      return conditions[name] ~= nil and conditions[name].status == "True"
    end

    local ready, deleted = conditions.Ready, obj.metadata.deletionTimestamp ~= nil
    if ready == nil or status.observedGeneration ~= obj.metadata.generation then
      local waiting = deleted and "being deleted: waiting for the operator" or "waiting for the operator to read this spec"
      return {status = "Progressing", message = waiting}
    end

    local message = ready.reason .. ": " .. ready.message
    for _, alarm in ipairs({"Exposed", "Truncating"}) do
      if holds(alarm) then
        message = message .. ". " .. alarm .. ": " .. conditions[alarm].message
      end
    end

    local sending = holds("Exposed") and conditions.Exposed.reason == "Sending"
    local down = obj.kind == "IsisRouter" and ready.reason == "RouterUnreachable"
    local health = "Progressing"
    if deleted then
      health = "Progressing"
    elseif holds("Stalled") or sending or down then
      health = "Degraded"
    elseif obj.spec.suspend or ready.reason == "DryRun" then
      health = "Suspended"
    elseif holds("Ready") then
      health = "Healthy"
    end
    return {status = health, message = message}
  resource.customizations.health.isisfabric.io_IsisRouter: *health
  resource.customizations.actions.isisfabric.io_IsisFabric: |
    discovery.lua: |
      return {["reconcile-now"] = {disabled = false}}
    definitions:
      - name: reconcile-now
        action.lua: |
          local os = require("os")
          obj.metadata.annotations = obj.metadata.annotations or {}
          obj.metadata.annotations["isisfabric.io/reconcile"] = os.date("!%Y-%m-%dT%H:%M:%SZ")
          return obj
