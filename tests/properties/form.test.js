import { validate } from 'vue3-json-schema-form/core'
import { copy } from '../support/schemas'
import {
  documents,
  gesture,
  hintedDocuments,
  plainDocuments,
} from './arbitraries'
import {
  gestures,
  holds,
  json,
  leavesOf,
  open,
  pathOf,
  perform,
  usable,
  use,
} from './driver'

test('mounting with placeholders changes nothing, and draws every value', () =>
  holds(documents, async (document) => {
    const form = await open(document, {
      defaults: 'placeholder',
      showExtraKeys: true,
    })
    await form.validate()
    expect([json(form.value), form.changes]).toEqual([json(document.value), []])
    for (const [path] of leavesOf(document.value)) {
      const above = path
        .split('/')
        .map((_, depth, keys) => keys.slice(0, depth + 1).join('/'))
      const nearest = above.findLast((one) => form.field(one))
      expect(
        nearest === path || form.all(nearest, 'input,select').length > 0,
      ).toBe(true)
    }
  }))

test('mounting with defaults only adds', () =>
  holds(documents, async (document) => {
    const form = await open(document)
    expect(leavesOf(form.value)).toEqual(
      expect.arrayContaining(leavesOf(document.value)),
    )
  }))

test('an edit keeps every value outside its own path, and adds only inside parents that it creates', () =>
  holds(plainDocuments, gestures, async (document, moves) => {
    const form = await open(document, { defaults: 'placeholder' })
    for (const move of moves) {
      const controls = usable(
        form,
        ':is(input,select,textarea):not([data-role])',
      )
      if (!controls.length) return
      const control = controls[move.target % controls.length]
      const path = pathOf(control)
      const isOutside = ([other]) =>
        !`${other}/`.startsWith(`${path}/`) && !path.startsWith(`${other}/`)
      const before = new Map(leavesOf(form.value).filter(isOutside))
      await use(control, move)
      const after = new Map(leavesOf(form.value).filter(isOutside))
      // What a new parent starts with: blanks of a tuple, a required const or false.
      const isStart = (value) => ['', null, false, 'k'].includes(value)
      const loaded = new Map(leavesOf(document.value))
      for (const [other, value] of before)
        if (after.has(other) || !isStart(value) || loaded.get(other) === value)
          expect([other, after.get(other)]).toEqual([other, value])
      for (const [other, value] of after)
        expect(before.has(other) || isStart(value)).toBe(true)
    }
  }))

test('switching a branch or a condition there and back restores the value', () =>
  holds(documents, gesture, async (document, move) => {
    const form = await open(document)
    const switches = usable(
      form,
      '[data-role=branch],[data-path$="/on"] [type=checkbox]',
    ).filter(
      (one) =>
        one.tagName === 'SELECT' ||
        typeof new Map(leavesOf(form.value)).get(pathOf(one)) === 'boolean',
    )
    if (!switches.length) return
    const control = switches[move.target % switches.length]
    const [{ id, selectedIndex }, before] = [control, copy(form.value)]
    await use(control, move)
    await use(form.element.querySelector(`[id="${id}"]`), {
      option: selectedIndex,
    })
    expect(leavesOf(form.value).sort()).toEqual(leavesOf(before).sort())
  }))

test('editing in place and by copy agree, and a copy leaves the original alone', () =>
  holds(hintedDocuments, gestures, async (document, moves) => {
    const inPlace = await open(document)
    const original = copy(document.value)
    const byCopy = await open(document, { value: original, immutable: true })
    for (const move of moves) {
      await perform(inPlace, move)
      await perform(byCopy, move)
      expect([json(byCopy.value), byCopy.paths()]).toEqual([
        json(inPlace.value),
        inPlace.paths(),
      ])
    }
    expect(json(original)).toBe(json(document.value))
  }))

test('doValidate agrees with ./core', () =>
  holds(documents, async (document) => {
    const form = await open(document, { defaults: 'placeholder' })
    const sorted = ({ valid, errors }) => [valid, errors.map(json).sort()]
    expect(sorted(await form.validate())).toEqual(
      sorted(await validate(document.schema, document.value)),
    )
  }))

test('after any edits, every error is on the page, and a valid form holds a valid value', () =>
  holds(hintedDocuments, gestures, async (document, moves) => {
    const form = await open(document)
    for (const move of moves) await perform(form, move)
    const { valid, errors } = await form.validate()
    for (const { path, message } of errors) {
      const above = path
        .split('/')
        .map((_, depth, keys) => keys.slice(0, depth + 1).join('/'))
      expect(
        form.errorsAt(above.findLast((one) => form.field(one))).join(),
      ).toContain(message)
    }
    if (valid)
      expect((await validate(document.schema, form.value)).errors).toEqual([])
  }))

test('errors that are kept current while typing are those of a full check', () =>
  holds(documents, gestures, async ({ schema, value }, moves) => {
    // As rows, since the rows that a keystroke leaves alone are not checked again.
    const form = await open({
      schema: { type: 'array', items: schema },
      value: [value ?? null, value ?? null],
    })
    const shown = () =>
      [...form.element.querySelectorAll('[data-role=error]')].map((error) => [
        pathOf(error),
        error.textContent,
      ])
    await form.validate()
    for (const move of moves) {
      const controls = usable(
        form,
        ':is(input,select,textarea):not([data-role])',
      )
      if (controls.length)
        await use(controls[move.target % controls.length], move)
    }
    const live = shown()
    await form.validate()
    expect(live).toEqual(shown())
  }))
