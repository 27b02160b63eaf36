import { toggleWidgets } from '../../kit/widgets/toggles'
import { kit } from '../primitives'
import { CascaderWidget } from './Cascader'
import { choiceGroup } from './choiceGroup'
import { ColorWidget } from './Color'
import { dateRangeWidget, dateWidget } from './dates'
import { RangeWidget, RateWidget } from './scales'
import { TreeSelectWidget } from './TreeSelect'

/** The widgets that take more than the primitives. */
export const widgets = {
  ...toggleWidgets(kit, choiceGroup),
  color: ColorWidget,
  'tree-select': TreeSelectWidget,
  cascader: CascaderWidget,
  rate: RateWidget,
  range: RangeWidget,
  date: dateWidget('date'),
  daterange: dateRangeWidget('date'),
  time: dateWidget('time'),
  timerange: dateRangeWidget('time'),
  datetime: dateWidget('datetime'),
  datetimerange: dateRangeWidget('datetime'),
}
