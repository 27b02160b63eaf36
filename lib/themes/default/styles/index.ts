import { globalSheet } from '../../shared/globalSheet'
import { choices } from './choices'
import { controls } from './controls'
import { fields } from './fields'
import { layout } from './layout'
import { pages } from './pages'
import { sections } from './sections'
import { table } from './table'
import { tokens } from './tokens'

export const { useStyles, css } = globalSheet('vsf', () => ({
  ...tokens(),
  ...layout(),
  ...controls(),
  ...fields(),
  ...sections(),
  ...choices(),
  ...pages(),
  ...table(),
}))
