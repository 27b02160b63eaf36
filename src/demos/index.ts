import { lists } from './basics/lists'
import { profile } from './basics/profile'
import { changePassword } from './business/change-password'
import { login } from './business/login'
import { order } from './business/order'
import { signUp } from './business/sign-up'
import { tabs } from './business/tabs'
import { widgets } from './business/widgets'
import { conditions } from './composition/conditions'
import { freeForm } from './composition/free-form'
import { maps } from './composition/maps'
import { references } from './composition/references'
import { unions } from './composition/unions'
import { backups } from './config/backups'
import { blank } from './more/blank'
import { large } from './more/large'

export { blank }

export const demoGroups = [
  { title: 'Basics', demos: [profile, lists] },
  {
    title: 'Composition',
    demos: [references, unions, conditions, maps, freeForm],
  },
  {
    title: 'Business',
    demos: [login, changePassword, signUp, order, tabs, widgets],
  },
  { title: 'Config', demos: [backups] },
  { title: 'More', demos: [large, blank] },
]

export const demos = demoGroups.flatMap((group) => group.demos)

export const findDemo = (id: string | undefined) =>
  demos.find((demo) => demo.id === id)
