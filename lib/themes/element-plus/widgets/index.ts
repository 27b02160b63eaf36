import type { Theme } from '../../contract'
import { fileWidgets } from '../../kit/widgets/files'
import { selectWidget } from '../../kit/widgets/select'
import { textWidgets } from '../../kit/widgets/text'
import { toggleWidgets } from '../../kit/widgets/toggles'
import { elementKit } from '../primitives'
import { CascaderWidget } from './Cascader'
import { choiceGroup } from './choiceGroup'
import { ColorWidget } from './Color'
import { dateRangeWidget, dateWidget } from './dates'
import { RangeWidget, RateWidget } from './scales'
import { select } from './select'
import { TreeSelectWidget } from './TreeSelect'

export const widgets: Theme['widgets'] = {
  ...textWidgets(elementKit),
  ...toggleWidgets(elementKit, choiceGroup),
  ...fileWidgets(elementKit),
  select: selectWidget(elementKit, select),
  range: RangeWidget,
  rate: RateWidget,
  date: dateWidget('date'),
  time: dateWidget('time'),
  datetime: dateWidget('datetime'),
  daterange: dateRangeWidget('date'),
  timerange: dateRangeWidget('time'),
  datetimerange: dateRangeWidget('datetime'),
  color: ColorWidget,
  'tree-select': TreeSelectWidget,
  cascader: CascaderWidget,
}
