import { onMounted, watch, type Ref } from 'vue'

/** Keeps the open row of a catalog's table in sight. */
export function revealOpenRow(list: Readonly<Ref<HTMLElement | null>>, openId: () => string) {
  const reveal = () => list.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' })
  onMounted(reveal)
  watch(openId, reveal, { flush: 'post' })
}
