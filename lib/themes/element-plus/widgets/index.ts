import type { Theme } from '../../contract'
import { CascaderWidget } from './Cascader'
import { dateRangeWidget, dateWidget } from './dates'
import { fileWidget } from './files'
import { RangeWidget, RateWidget } from './scales'
import { SelectWidget } from './Select'
import {
  ColorWidget,
  NumberWidget,
  PasswordWidget,
  TextareaWidget,
  TextWidget,
} from './text'
import { CheckboxWidget, RadioWidget, SwitchWidget } from './toggles'
import { TreeSelectWidget } from './TreeSelect'

export const widgets: Theme['widgets'] = {
  text: TextWidget,
  textarea: TextareaWidget,
  password: PasswordWidget,
  number: NumberWidget,
  range: RangeWidget,
  rate: RateWidget,
  checkbox: CheckboxWidget,
  switch: SwitchWidget,
  select: SelectWidget,
  radio: RadioWidget,
  date: dateWidget('date'),
  time: dateWidget('time'),
  datetime: dateWidget('datetime'),
  daterange: dateRangeWidget('date'),
  timerange: dateRangeWidget('time'),
  datetimerange: dateRangeWidget('datetime'),
  color: ColorWidget,
  file: fileWidget(false),
  images: fileWidget(true),
  'tree-select': TreeSelectWidget,
  cascader: CascaderWidget,
}
