import fc from 'fast-check'
import { nextTick } from 'vue'
import { hintedDocuments } from './arbitraries'
import { gestures, holds, json, open, perform } from './driver'

test('undoing every step restores the value, and redoing them restores the end', () =>
  holds(
    hintedDocuments,
    gestures,
    fc.boolean(),
    async (document, moves, immutable) => {
      const form = await open(document, { immutable })
      const start = json(form.value)
      for (const move of moves) await perform(form, move)
      const end = json(form.value)
      for (let rounds = 0; rounds < 2; rounds++) {
        while (form.context.canUndo) form.context.undo()
        await nextTick()
        expect(json(form.value)).toBe(start)
        while (form.context.canRedo) form.context.redo()
        await nextTick()
        expect(json(form.value)).toBe(end)
      }
    },
  ))
