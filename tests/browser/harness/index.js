export { axeViolations } from './axe'
export { useBrowser } from './browser'
export { eventually } from './eventually'
export { serveFixture, servePlayground } from './serve'
