<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { InputError, toFailure } from '@shared/basics/errors'
import { driveName } from '@shared/drives/drive-facts'
import { parseArrangement } from '@shared/project/layouts'
import { ownedSchema } from '@shared/project/owned'
import { ownedArrayOf } from '@shared/project/owned-array'
import { PLATFORMS } from '@shared/project/platform'
import { scenarioSchema } from '@shared/project/scenario'
import { workloadSchema } from '@shared/project/workload'
import { formatBytes } from '@shared/quantities/format'
import { quantityText } from '@shared/quantities/quantity-text'
import { parseQuantity, TB } from '@shared/quantities/units'
import { ownedFactRows } from '@shared/wording/runway'
import { groupsFrom, isOfSize, roughlyStored } from '@shared/workload/owned-facts'
import { computed, reactive, ref } from 'vue'
import { plain } from '../../bridge'
import FactList from '../../components/FactList.vue'
import { asFacts } from '../../components/facts'
import ProjectField from '../../components/ProjectField.vue'
import SchemaField from '../../components/SchemaField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { startJob } from '../../jobs'
import { useCatalogStore } from '../../stores/catalog'
import { useImportQueueStore } from '../../stores/import-queue'
import { useProjectStore } from '../../stores/project'
import { useRunwayStore } from '../../stores/runway'
import { GROUP_LABELS, hasHosts, layoutText, own, scenarioFrom, withoutFlag, type Answers } from './setup'

const store = useProjectStore()
const catalog = useCatalogStore()
const runway = useRunwayStore()
const queue = useImportQueueStore()
const typed = reactive<Partial<Answers>>({})
const fault = ref('')

const drives = computed(() => {
  const found = runway.facts?.drive
  return found && !catalog.drives.some(({ id }) => id === found.id) ? [found, ...catalog.drives] : catalog.drives
})
const driveChoices = computed(() => ({
  '': 'Choose a drive',
  ...Object.fromEntries(drives.value.map((each) => [each.id, driveName(each)]))
}))

/** What was typed comes first, then what the files say, then the array as it was described before. */
const answers = computed((): Answers => {
  const { facts } = runway
  const { workload } = store.project
  const before = ownedArrayOf(store.project)
  const layout = facts?.layout ?? (before && { ...before.scenario.layout, platform: before.scenario.platform })
  const known: Answers = {
    platform: facts?.platform ?? before?.scenario.platform.kind ?? 'zfs',
    layout: layout ? layoutText(layout) : '',
    driveId: facts?.drive?.id ?? before?.scenario.driveId ?? '',
    groups: null,
    disksPerHost: before?.scenario.platform.disksPerHost ?? null,
    ageYears: facts?.ageYears ?? before?.owned.ageYears ?? null,
    storedBytes:
      facts?.storedBytes ?? (!facts?.usedShare && (before || workload.history) ? workload.storedBytes : null),
    ...typed
  }
  const chosen = drives.value.find(({ id }) => id === known.driveId)
  const found = facts && chosen && known.layout && groupsFrom(facts, scenarioFrom(store.project, known, chosen), chosen)
  return { ...known, groups: known.groups ?? (found || facts?.groups || before?.scenario.minGroups) ?? null }
})
const drive = computed(() => drives.value.find(({ id }) => id === answers.value.driveId))
const missing = computed(() => {
  const { platform, layout, groups, disksPerHost, ageYears, storedBytes } = answers.value
  return [
    !drive.value && 'the drive',
    !layout && 'the layout',
    groups === null && `the number of ${GROUP_LABELS[platform].toLowerCase()}`,
    hasHosts(platform) && disksPerHost === null && 'the disks in a host',
    ageYears === null && 'the age',
    storedBytes === null && !runway.facts?.usedShare && 'the data stored'
  ].filter(Boolean)
})

const set =
  <K extends keyof Answers>(key: K) =>
  (value: Answers[K]) =>
    void (typed[key] = value)

function setLayout(text: string) {
  const { groups, platform } = parseArrangement(text)
  Object.assign(typed, { layout: text }, groups && { groups }, platform?.kind && { platform: platform.kind })
}

/** A bare number is in TB. */
function setStored(text: string) {
  const { data, error } = workloadSchema.shape.storedBytes.safeParse(parseQuantity(text, 'bytes', TB))
  if (error) throw new InputError(`Data stored ${error.issues[0].message}.`)
  typed.storedBytes = data
}

/** The array is tried first, so that one which cannot be built stays here to be mended. */
async function apply() {
  const [given, chosen, { facts }] = [answers.value, drive.value, runway]
  if (!chosen) return
  const scenario = scenarioFrom(store.project, given, chosen)
  const describe = (draft: typeof store.project, storedBytes: number) => {
    own(draft, plain(scenario), plain(chosen), given.ageYears ?? 0, facts?.usableBytes ?? null)
    draft.workload.storedBytes = Math.max(1, Math.round(storedBytes))
  }
  try {
    const { opened } = store
    const project = plain(store.project)
    describe(project, given.storedBytes ?? (facts && roughlyStored(facts)) ?? 1)
    const { array } = await startJob('runway', { project }).done
    if (store.opened !== opened) return
    store.edit((draft) => describe(draft, given.storedBytes ?? (facts?.usedShare ?? 0) * array.brimBytes))
    runway.forgetFiles()
  } catch (error) {
    fault.value = withoutFlag(toFailure(error).message)
  }
}
</script>

<template>
  <div class="split">
    <UiCard title="Describe the array that you own">
      <div class="fields">
        <SelectField label="Platform" :value="answers.platform" :choices="PLATFORMS" :commit="set('platform')" />
        <TextField label="Layout" :value="answers.layout" placeholder="8+2, raidz2:10 or mirror" :commit="setLayout" />
        <SelectField
          class="wide"
          label="Drive"
          :value="answers.driveId"
          :choices="driveChoices"
          :commit="set('driveId')"
        />
        <SchemaField
          :schema="scenarioSchema"
          path="minGroups"
          :label="GROUP_LABELS[answers.platform]"
          help="How many it has today."
          :value="answers.groups"
          :commit="set('groups')"
          quiet
        />
        <SchemaField
          v-if="hasHosts(answers.platform)"
          :schema="scenarioSchema"
          path="platform.disksPerHost"
          :value="answers.disksPerHost"
          :commit="set('disksPerHost')"
          quiet
        />
        <SchemaField :schema="ownedSchema" path="ageYears" :value="answers.ageYears" :commit="set('ageYears')" quiet />
        <TextField
          label="Data stored"
          :value="answers.storedBytes === null ? '' : quantityText(answers.storedBytes, 'bytes')"
          placeholder="such as 300 TB"
          :commit="setStored"
        />
        <ProjectField path="workload.growthPerYear" quiet />
      </div>
      <p v-if="answers.storedBytes === null && runway.facts?.usedShare" class="muted small">
        If the data stored is left empty, it is estimated from the raw space in use.
      </p>
      <UiCallout v-if="drive && runway.facts && !isOfSize(drive, runway.facts)" tone="warn">
        The pool’s disks come to about {{ formatBytes(runway.facts.diskBytes) }} each, and this drive has
        {{ formatBytes(drive.capacityBytes) }}.
      </UiCallout>
      <UiCallout v-if="fault" tone="bad" role="alert">{{ fault }}</UiCallout>
      <div class="row">
        <button class="button primary" :disabled="missing.length > 0" @click="apply">Show the runway</button>
        <p class="muted small grow" role="status">{{ missing.length ? `Still needed: ${missing.join(', ')}.` : '' }}</p>
      </div>
    </UiCard>
    <UiCard :title="runway.facts ? 'What your files say' : 'Or start from its own reports'">
      <template v-if="runway.facts">
        <FactList :facts="asFacts(ownedFactRows(runway.facts))" />
        <p v-for="note in runway.facts.notes" :key="note" class="muted small">{{ note }}</p>
      </template>
      <p>Drop any of these on the window. They fill in what they can, and you add the rest.</p>
      <ul class="stack tight">
        <li>
          <code>zpool list -v</code> and <code>zfs list</code>, <code>ceph df</code> and <code>ceph osd df</code>, or
          <code>df</code>: the size and the data stored
        </li>
        <li><code>smartctl -x</code> of its disks: the drive, the count and the age</li>
        <li>Used capacity over time: the growth, with a measured range</li>
      </ul>
      <div class="row">
        <button class="button" @click="queue.choose()"><FileUp />Choose files</button>
        <button v-if="runway.facts" class="button" @click="runway.forgetFiles()">Discard these files</button>
      </div>
    </UiCard>
  </div>
</template>
