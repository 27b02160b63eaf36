import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { bundleFixture, playgroundFolder } from './bundle'

const CONTENT_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

async function serve(folder, renderIndex, indexHeaders = {}) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1')
    const isIndex = url.pathname === '/'
    try {
      const body = await (isIndex
        ? renderIndex(url)
        : readFile(join(folder, url.pathname)))
      const type = CONTENT_TYPES[isIndex ? '.html' : extname(url.pathname)]
      response.writeHead(200, {
        'content-type': type ?? 'application/octet-stream',
        ...(isIndex && indexHeaders),
      })
      response.end(body)
    } catch (error) {
      response.writeHead(error.code === 'ENOENT' ? 404 : 500).end(error.stack)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

export const serveFolder = (folder) =>
  serve(folder, () => readFile(join(folder, 'index.html')))

export const servePlayground = () => serveFolder(playgroundFolder())

/**
 * Bundles `entry` (an absolute path) and serves it in a page that has `#app`.
 * `render(url)` may give `{ head, app, lang }`, for markup made on the server.
 */
export async function serveFixture(entry, { render, headers } = {}) {
  const folder = await bundleFixture(entry)
  const styles = existsSync(join(folder, 'style.css'))
    ? '<link rel="stylesheet" href="/style.css">'
    : ''
  async function renderIndex(url) {
    const { head = '', app = '', lang = 'en' } = (await render?.(url)) ?? {}
    return `<!doctype html>
<html lang="${lang}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Fixture</title>
    <link rel="icon" href="data:,">
    ${styles}${head}
    <script type="module" src="/fixture.js"></script>
  </head>
  <body><main><h1>Fixture</h1><div id="app">${app}</div></main></body>
</html>`
  }
  return serve(folder, renderIndex, headers)
}
