import { onScopeDispose, shallowRef, watch } from 'vue'
import { blank, findDemo } from '../demos'
import { messageOf } from '../json/InputError'
import type { Notices } from '../notices'
import type { Settings } from '../settings'
import { loadReader } from '../text/readers'
import { createDraftKeeper } from './draft-keeper'
import { decodeLink, LINK_PREFIX } from './link'
import { storageSlot, type Slot } from './storage'
import {
  createWorkspace,
  needsYaml,
  type Source,
  type Workspace,
} from './workspace'

export const DEMO_PREFIX = '#demo='

/** Opens what the address names, and keeps its draft saved. */
export function useWorkspace(settings: Settings, notices: Notices) {
  const workspace = shallowRef<Workspace>()
  let openings = 0
  let stopSaving: (() => void) | undefined

  async function open(source: Source, slot: Slot) {
    const opening = ++openings
    stopSaving?.()
    notices.clear()
    const keeper = createDraftKeeper(slot, notices)
    const draft = keeper.load()
    // A form that mounted before its value could be read would fill in defaults over it.
    if (needsYaml(source, draft)) await loadReader('yaml')
    if (opening !== openings) return
    workspace.value = createWorkspace(source, draft)
    stopSaving = watch(workspace.value.toDraft, keeper.save)
  }

  function openDemo(id: string) {
    const demo = findDemo(id) ?? findDemo(settings.demo) ?? blank
    settings.demo = demo.id
    void open({ demo }, storageSlot('localStorage', `draft:${demo.id}`))
  }

  async function openLink(fragment: string) {
    try {
      const link = await decodeLink(fragment)
      if (location.hash !== fragment) return
      // Changes to a link stay with the tab, apart from every demo's draft.
      const slot = storageSlot('sessionStorage', fragment)
      await open({ demo: findDemo(link.demo) ?? blank, link }, slot)
    } catch (error) {
      if (location.hash !== fragment) return
      openDemo(settings.demo)
      notices.show('link', {
        tone: 'error',
        text: `The link could not be opened. ${messageOf(error)} Your own work is unchanged.`,
      })
    }
  }

  function followAddress() {
    const { hash } = location
    if (hash.startsWith(LINK_PREFIX)) return openLink(hash)
    openDemo(hash.slice(DEMO_PREFIX.length))
    // Each tab then reloads its own demo, whichever was opened last.
    history.replaceState(null, '', DEMO_PREFIX + settings.demo)
  }

  followAddress()
  addEventListener('hashchange', followAddress)
  onScopeDispose(() => removeEventListener('hashchange', followAddress))
  return workspace
}
