<script setup lang="ts">
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { canRest, policiesOf, whyFewer } from '@shared/project/platform-abilities'
import { formatSeconds } from '@shared/quantities/format'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import { drivePolicies, speedsOf } from '../../drive-abilities'
import { useProjectStore } from '../../stores/project'
import { POLICY_HELP, SCHEME_HELP } from './explanations'

const store = useProjectStore()
const power = computed(() => store.scenario.power)
const kind = computed(() => store.scenario.platform.kind)
const policies = computed(() => drivePolicies(store.drive).filter((each) => policiesOf(kind.value).includes(each)))
const breakEven = computed(() => breakEvenSeconds(store.drive))
const speeds = computed(() => speedsOf(store.drive))
const hasSpeeds = computed(() => speeds.value.length > 1 || power.value.speeds !== '2')
</script>

<template>
  <p v-if="!canRest(kind) && power.policy === 'always-on'" class="small muted">
    {{ whyFewer(kind, 'Policy') }} They are always on.
  </p>
  <ProjectField
    v-else
    path="scenario.power.policy"
    :only="policies"
    :help="breakEven === null ? 'This drive gains nothing from standby, so it stays on.' : POLICY_HELP[power.policy]"
  />
  <ProjectField
    v-if="power.policy === 'timeout'"
    path="scenario.power.timeoutSeconds"
    :help="`Idle time before the disk spins down. This drive breaks even after ${formatSeconds(breakEven)} of standby.`"
  />
  <div v-if="power.policy === 'epc'" class="fields">
    <ProjectField v-if="store.drive.idleBWatts !== null" path="scenario.power.idleBSeconds" />
    <ProjectField v-if="store.drive.idleCWatts !== null" path="scenario.power.idleCSeconds" />
    <ProjectField path="scenario.power.standbySeconds" />
  </div>
  <div v-if="power.policy === 'predictor'" class="fields">
    <ProjectField path="scenario.power.scheme" :help="SCHEME_HELP[power.scheme]" />
    <ProjectField v-if="power.scheme === 'summing'" path="scenario.power.offThreshold" />
    <ProjectField path="scenario.power.periodSeconds" />
    <ProjectField path="scenario.power.warmUpSamples" />
  </div>
  <ProjectField
    v-if="hasSpeeds && (power.policy === 'predictor' || power.policy === 'drpm')"
    path="scenario.power.speeds"
    :only="speeds"
    help="Stopped counts as one. Power and delays at the lower speeds are assumed from the full-speed figures."
  />
  <ProjectField v-if="power.policy !== 'always-on'" path="scenario.power.wakeUpsPerDay" />
</template>
