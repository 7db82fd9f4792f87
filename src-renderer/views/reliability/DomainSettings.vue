<script setup lang="ts">
import { DOMAIN_IDS } from '@shared/project/site'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
</script>

<template>
  <div class="stack">
    <UiCard title="Placing the disks">
      <div class="fields">
        <ProjectField path="targets.survive" class="wide" />
        <ProjectField path="site.spread" class="wide" />
      </div>
    </UiCard>
    <UiCard title="Losses" lead="The defaults are assumptions, from SimEDC’s large data centres. Enter your own.">
      <div class="fields">
        <ProjectField v-for="domain in DOMAIN_IDS" :key="domain" :path="`reliability.${domain}LossesPerYear`" />
        <ProjectField path="reliability.domainRepairSeconds" />
      </div>
    </UiCard>
    <UiCard title="Outages" lead="These keep the data, and cost only availability.">
      <div class="fields">
        <template v-for="domain in DOMAIN_IDS" :key="domain">
          <ProjectField :path="`reliability.${domain}OutagesPerYear`" />
          <ProjectField :path="`reliability.${domain}OutageSeconds`" />
        </template>
      </div>
    </UiCard>
  </div>
</template>
