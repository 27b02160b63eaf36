import type { Theme } from '../contract'
import { sharedParts } from '../kit/parts'
import { defineField } from '../kit/parts/Field'
import { useDisabled, useLocale } from './config'
import { controlFrame } from './parts/control'
import { Form, styleForm } from './parts/Form'
import { Group } from './parts/Group'
import { sectionFrame } from './parts/section'
import { Tabs } from './parts/Tabs'
import { elementKit } from './primitives'
import { css } from './styles'
import { widgets } from './widgets'

/** It has every part and widget, so that a page needs none of the default theme's CSS. */
export const elementPlusTheme: Theme = {
  ...sharedParts(elementKit),
  widgets,
  Form: styleForm(Form),
  Field: defineField(elementKit, controlFrame, sectionFrame),
  Group,
  Tabs,
  styleForm,
  css: () => css,
  useLocale,
  useDisabled,
}

export default elementPlusTheme
