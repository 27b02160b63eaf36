import { readFileSync } from 'node:fs'

const source = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')

/** Runs axe's default rules and WCAG 2.2 AA on the page: one line per violation. */
export async function axeViolations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(source)
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({
      resultTypes: ['violations'],
      // axe leaves this WCAG 2.2 rule off unless asked.
      rules: { 'target-size': { enabled: true } },
    })
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    )
  })
}
