import type { Theme } from '../../contract'
import { fileWidgets } from '../../kit/widgets/files'
import { textWidgets } from '../../kit/widgets/text'
import { toggleWidgets } from '../../kit/widgets/toggles'
import { nativeKit, type BaseKit } from '../primitives'
import { CascaderWidget } from './Cascader'
import { choiceGroup } from './choiceGroup'
import { colorWidget } from './color'
import { dateRangeWidget, dateWidget } from './dates'
import { RangeWidget, RateWidget } from './scales'
import { SelectWidget } from './Select'
import { TreeSelectWidget } from './TreeSelect'

/** The widgets that are made of a kit's primitives. */
/* @__NO_SIDE_EFFECTS__ */
export const widgetsOn = (kit: BaseKit) => ({
  ...textWidgets(kit),
  ...toggleWidgets(kit, (props, attrs) => choiceGroup(kit, props, attrs)),
  ...fileWidgets(kit),
  color: colorWidget(kit),
})

export const widgets: Theme['widgets'] = {
  ...widgetsOn(nativeKit),
  range: RangeWidget,
  rate: RateWidget,
  select: SelectWidget,
  date: dateWidget('date'),
  time: dateWidget('time'),
  datetime: dateWidget('datetime-local'),
  daterange: dateRangeWidget('date'),
  timerange: dateRangeWidget('time'),
  datetimerange: dateRangeWidget('datetime-local'),
  'tree-select': TreeSelectWidget,
  cascader: CascaderWidget,
}
